import { type SimulatedMonth, simulateMonth } from './month.ts';
import { withRarities } from './rarities.ts';
import { type Registration, withOwnCarsReported } from './registration.ts';

/** A clean month, rarities included, of a road that holds its own reports and can know its hours under a registration. */
export function monthFor({ homeRoad }: Registration, seed: number): SimulatedMonth {
  const month = withRarities(simulateMonth(seed, 'own'), seed);
  return homeRoad ? month : withOwnCarsReported(month, seed);
}
