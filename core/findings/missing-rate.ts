import { carName } from '../common/car.ts';
import { formatMonth } from '../common/time.ts';
import { counted, listed } from '../common/words.ts';
import { earnsNothing, isPayable, milesOf } from '../hire/hire.ts';
import { periodEvidence } from '../liability/explain.ts';
import { type CarMonth, finding } from './car-month.ts';
import type { Finding } from './finding.ts';

export function missingRateFindings({ roadMonth, history, hire }: CarMonth): Finding<'missing-rate'>[] {
  const { owner } = history.equipment;
  return hire
    .filter((line) => line.unpriced && (line.payer === roadMonth.road || owner === roadMonth.road))
    .filter((line) => isPayable(history, line) && !earnsNothing(history, line.rate))
    .map((line) => {
      const hours = line.rate ? 0 : line.hours;
      const unpriced = listed([
        ...(hours > 0 ? [counted(hours, 'hour')] : []),
        ...(milesOf(line) > 0 ? [counted(milesOf(line), 'mile')] : []),
      ]);
      return finding(history.car, {
        kind: 'missing-rate',
        subject: line.payer,
        payer: line.payer,
        counterparty: owner === roadMonth.road ? line.payer : owner,
        hours,
        cents: null,
        splc: null,
        explanation:
          `${line.payer} owes ${owner} for ${unpriced} of ${carName(history.car)} in ${formatMonth(roadMonth.month)}, but ` +
          `${line.rate ? 'its rate row gives no rate for those miles' : 'no rate row covers the car, road and month'}. ` +
          'The totals leave that amount out.',
        remedy: `Import a rates row for the car${line.rate ? ' with its mile rates, 0 if it earns none' : ''}.`,
        evidence: [
          ...(line.rate ? [line.rate] : line.periods.flatMap(periodEvidence)),
          ...(line.mileage ? [line.mileage] : []),
        ],
      });
    });
}
