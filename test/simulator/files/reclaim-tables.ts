import { carMark, carName, carNumber } from '../../../core/common/car.ts';
import { formatDate, formatMonth } from '../../../core/common/time.ts';
import { HISTORY_START } from '../calendar.ts';
import type { Claim } from '../claims.ts';
import type { Paperwork } from '../month.ts';
import { OUR_ROAD } from '../network.ts';
import type { Agreement, Assignment } from '../unposted-relief.ts';
import { csv, dollars } from './tables.ts';

export function agreementsTable(agreements: Agreement[]): Buffer {
  return csv(
    agreements.map(({ road, counterparty, freeHours, mark }) => ({
      road,
      counterparty,
      free_hours: freeHours,
      marks: mark,
      from_date: formatDate(HISTORY_START),
      reference: `FT-${road}-${counterparty}`,
    })),
  );
}

function assignmentsTable(assignments: Assignment[]): Buffer {
  return csv(
    assignments.map(({ car, splc }) => ({
      mark: carMark(car),
      from_number: carNumber(car),
      to_number: carNumber(car),
      road: OUR_ROAD,
      splc,
      pool: '7100410',
    })),
  );
}

export function claimsTable(claims: Claim[]): Buffer {
  return csv(
    claims.map(({ claimant, car, month, hours, cents, reference, received, places }) => ({
      claimant,
      road: OUR_ROAD,
      car: carName(car),
      month: formatMonth(month),
      hours,
      amount: dollars(cents),
      reference,
      received: formatDate(received),
      start_hour: places && Math.min(...places),
      end_hour: places && Math.max(...places) + 1,
    })),
  );
}

/** The tables behind reclaims in both directions. */
export function reclaimTableFiles({ agreements, assignments, claims }: Paperwork): [name: string, bytes: Buffer][] {
  return [
    ['agreements.csv', agreementsTable(agreements)],
    ['assignments.csv', assignmentsTable(assignments)],
    ['claims.csv', claimsTable(claims)],
  ];
}
