import { contains } from '../../common/time.ts';
import type { CarHistory } from '../../history/car-history.ts';
import { buildCustodyPeriods } from '../../liability/custody-periods.ts';
import type { CustodyPeriod, Transfer } from '../../liability/timeline.ts';
import type { ReplayedInterchange } from '../../matching/replayed-interchange.ts';
import type { TransferRequest } from '../../records/event-reports.ts';
import type { Reference } from '../../reference/reference.ts';
import type { EditContext, EditFault } from './edit-fault.ts';
import { rule4Contradiction } from './rule4.ts';
import { rule5Faults } from './rule5-edits.ts';
import { rule15Contradiction } from './rule15.ts';
import { timesOnLineOf } from './time-on-line.ts';
import type { Contradiction } from './verdicts.ts';

/** A posted transfer, with the evidence against it. */
export interface CheckedTransfer {
  transfer: Transfer;
  /** Rule 5 alone has edits. */
  faults: EditFault[];
  contradiction: Contradiction | null;
  /** What it was checked against, which all of a car's transfers share. */
  context: EditContext;
}

/**
 * Railinc's edits see interchanges for which the ledger gets no advice (§6.2). Where the advices leave a custody period
 * uncertain, the interchanges that both roads reported fill it in.
 */
function knownCustodyPeriods(
  { official, record }: CarHistory,
  lcsChain: readonly ReplayedInterchange[],
): CustodyPeriod[] {
  const unadvised = lcsChain.filter(({ advice, reports, at }) => {
    if (advice || reports.length < 2) return false;
    const custodyPeriod = official.custodyPeriods.find((one) => contains(one, at));
    return !custodyPeriod?.openedBy || !custodyPeriod.closedBy || custodyPeriod.unconfirmed;
  });
  if (unadvised.length === 0) return official.custodyPeriods;
  const chain = [...official.custodyPeriods.flatMap(({ openedBy }) => openedBy ?? []), ...unadvised].sort(
    (a, b) => a.at - b.at,
  );
  return buildCustodyPeriods(chain, official.transfers, record.owner, record.incidentAt);
}

export function editContext(
  history: CarHistory,
  lcsChain: readonly ReplayedInterchange[],
  reference: Reference,
): EditContext {
  const { official, equipment } = history;
  // A custody period that only a transfer opened cannot confirm that transfer, unless its holder then delivered the
  // car.
  const custodyPeriods = knownCustodyPeriods(history, lcsChain).filter(
    ({ openedBy, closedBy, possession }) => openedBy || closedBy?.from === possession,
  );
  return { timesOnLine: timesOnLineOf(custodyPeriods), transfers: official.transfers, equipment, reference };
}

/** The switch road's own request for a transfer. */
function requestFor({ evidence }: CarHistory, { holder, start }: Transfer): TransferRequest | undefined {
  return evidence.requests.find((request) => !request.relayed && request.holder === holder && request.start === start);
}

/** A reply gives neither the SPLC nor the day of posting, which the other edits need. */
function faultsInReply(transfer: Transfer, context: EditContext): EditFault[] {
  const faults = transfer.rule === 5 ? rule5Faults(transfer, transfer.sentAt, context) : [];
  return faults.filter(({ edit }) => edit === 'ineligible' || edit === 'outside-possession' || edit === 'not-loaded');
}

export function checkTransfers(
  history: CarHistory,
  lcsChain: readonly ReplayedInterchange[],
  reference: Reference,
): CheckedTransfer[] {
  if (history.official.transfers.length === 0) return [];
  const context = editContext(history, lcsChain, reference);
  return history.official.transfers.map((transfer) => {
    const sound: CheckedTransfer = { transfer, faults: [], contradiction: null, context };
    if (transfer.reply) return { ...sound, faults: faultsInReply(transfer, context) };
    if (transfer.rule === 4) return { ...sound, contradiction: rule4Contradiction(transfer, history) };
    if (transfer.rule === 15)
      return { ...sound, contradiction: rule15Contradiction(transfer, history, reference.settings) };
    const reportedAt = Math.min(requestFor(history, transfer)?.sentAt ?? Infinity, transfer.sentAt);
    return { ...sound, faults: rule5Faults(transfer, reportedAt, context) };
  });
}
