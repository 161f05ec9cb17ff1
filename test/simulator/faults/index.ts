import type { Paperwork, SimulatedMonth } from '../month.ts';
import { FEED_FAULTS } from './feed.ts';
import { type PlantedError, Planting } from './planting.ts';
import { STATEMENT_FAULTS } from './statement.ts';

export interface SpoiltMonth {
  paperwork: Paperwork;
  errors: PlantedError[];
}

/** A clean month's paperwork with every fault planted in it, each on a car of its own. */
export function plantErrors(month: SimulatedMonth, seed: number): SpoiltMonth {
  const planting = new Planting(month, seed);
  const errors = [...FEED_FAULTS, ...STATEMENT_FAULTS].flatMap((fault) => fault(planting));
  return { paperwork: planting.paperwork, errors };
}
