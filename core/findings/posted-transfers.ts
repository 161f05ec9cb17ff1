// Transfers that Railinc posted and that the evidence contradicts.

import { hoursIn, overlap } from '../common/time.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Transfer } from '../liability/timeline.ts';
import { formatException } from '../records/codes.ts';
import type { CheckedTransfer } from '../replay/transfers/checks.ts';
import { type Edit, type EditContext, type EditFault, editFault } from '../replay/transfers/edit-fault.ts';
import { isBridge } from '../replay/transfers/rule5-road.ts';
import { timeOnLineDuring } from '../replay/transfers/time-on-line.ts';
import type { CarMonth } from './car-month.ts';
import { wrongTransferFindings } from './contradicted.ts';
import type { Finding } from './finding.ts';

const EDIT_KINDS = {
  ineligible: 'rule5-ineligible',
  'outside-possession': 'rule5-outside-possession',
  'over-limit': 'rule5-over-limit',
  'wrong-road': 'rule5-wrong-road',
  'not-loaded': 'rule5-not-loaded',
  overlap: 'rule5-overlap',
  early: 'rule5-late',
  late: 'rule5-late',
} as const satisfies Record<Edit, string>;
type Kind = (typeof EDIT_KINDS)[Edit] | 'rule4-ineligible' | 'rule15-denied';

/** Only the owner and the switch road are advised of all that road's interchanges (§6.2). */
function seesAll({ roadMonth, history }: CarMonth, { holder }: Transfer): boolean {
  return roadMonth.road === history.equipment.owner || roadMonth.road === holder;
}

/**
 * A transfer by a road that the ledger does not show with the car at all. The responsible road hears of the
 * interchanges that types 80 and 81 need.
 */
function absentHolder(carMonth: CarMonth, transfer: Transfer, context: EditContext): EditFault[] {
  const { roadMonth, history } = carMonth;
  if (timeOnLineDuring(context.timesOnLine, transfer)) return [];
  const periods = periodsWithin(history.official, transfer).filter(({ custodyPeriod, possession }) => {
    if (!custodyPeriod.openedBy || custodyPeriod.unconfirmed || possession === transfer.holder) return false;
    if (seesAll(carMonth, transfer) || possession === roadMonth.road) return true;
    return transfer.type <= 81 && !isBridge(possession, transfer, context);
  });
  const [first] = periods.filter((period) => hoursIn(period) > 0);
  if (!first) return [];
  const reason = `has no interchange to ${transfer.holder} behind it: the car was with ${first.possession}`;
  return [
    editFault(transfer, 'outside-possession', '51', reason, {
      spans: periods,
      evidence: periodEvidence({ ...first, transfer: null }),
      doubt: 'An advice may be missing from the ledger.',
    }),
  ];
}

/** §15 gives the edits on load status, responsible road and early reports no code of their own. */
const NEAREST_CODES = new Set(['02', '03', '11']);

function findingsOf(
  carMonth: CarMonth,
  { transfer, faults, contradiction, context }: CheckedTransfer,
): Finding<Kind>[] {
  if (!overlap(transfer, carMonth.roadMonth.span)) return [];
  if (contradiction) {
    const kind = transfer.rule === 4 ? 'rule4-ineligible' : 'rule15-denied';
    return wrongTransferFindings(carMonth, transfer, kind, contradiction);
  }
  if (transfer.rule !== 5) return [];
  const seen = faults.filter(({ needsWholeTimeOnLine }) => !needsWholeTimeOnLine || seesAll(carMonth, transfer));
  return [...seen, ...absentHolder(carMonth, transfer, context)].flatMap((fault) => {
    const exception = NEAREST_CODES.has(fault.code)
      ? `closest to exception ${fault.code}`
      : formatException(fault.code);
    const reason = `${fault.reason} (${fault.clause}; ${exception})`;
    return wrongTransferFindings(carMonth, transfer, EDIT_KINDS[fault.edit], { ...fault, reason });
  });
}

export function postedTransferFindings(carMonth: CarMonth): Finding<Kind>[] {
  return carMonth.replay?.checked.flatMap((checked) => findingsOf(carMonth, checked)) ?? [];
}
