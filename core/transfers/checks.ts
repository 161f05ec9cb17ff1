import type { CarHistory } from '../history.ts';
import type { Transfer } from '../liability/timeline.ts';
import type { Reference } from '../reference/reference.ts';
import type { SwitchClaim } from '../reports.ts';
import type { EditContext, EditFault } from './edit-fault.ts';
import { rule4Contradiction } from './rule4.ts';
import { rule5Faults } from './rule5-edits.ts';
import { rule15Contradiction } from './rule15.ts';
import type { Contradiction } from './verdicts.ts';
import { visitsOf } from './visits.ts';

/** A posted transfer, with all that the ledger holds against it. */
export interface CheckedTransfer {
  transfer: Transfer;
  /** Rule 5 alone has edits. */
  faults: EditFault[];
  contradiction: Contradiction | null;
}

export function editContext({ official, equipment }: CarHistory, reference: Reference): EditContext {
  // A stay that only a transfer opened cannot vouch for that transfer.
  const stays = official.stays.filter(({ openedBy, closedBy }) => openedBy ?? closedBy);
  return { visits: visitsOf(stays), transfers: official.transfers, equipment, reference };
}

/** The switch road's own request for a transfer. */
function claimFor({ evidence }: CarHistory, { holder, start }: Transfer): SwitchClaim | undefined {
  return evidence.claims.find((claim) => !claim.relayed && claim.holder === holder && claim.start === start);
}

export function checkTransfers(history: CarHistory, reference: Reference): CheckedTransfer[] {
  if (history.official.transfers.length === 0) return [];
  const context = editContext(history, reference);
  return history.official.transfers.map((transfer) => {
    if (transfer.rule === 4) return { transfer, faults: [], contradiction: rule4Contradiction(transfer, history) };
    if (transfer.rule === 15)
      return { transfer, faults: [], contradiction: rule15Contradiction(transfer, history, reference.settings) };
    const reportedAt = Math.min(claimFor(history, transfer)?.sentAt ?? Infinity, transfer.sentAt);
    return { transfer, faults: rule5Faults(transfer, reportedAt, context), contradiction: null };
  });
}
