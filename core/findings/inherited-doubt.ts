import { MINUTES_PER_HOUR } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { type Doubt, doubtsAbout, doubtsDuring, notesOf } from '../liability/doubt.ts';
import type { CarMonth } from './car-month.ts';
import type { Finding } from './finding.ts';

function restingOn({ payer, disputed }: Finding, { roadMonth, history, doubts }: CarMonth): Doubt[] {
  if (payer !== undefined) return doubtsAbout(doubts, payer);
  const spans = disputed.map(({ start, end }) => ({ start: start * MINUTES_PER_HOUR, end: end * MINUTES_PER_HOUR }));
  return doubtsDuring(roadMonth.road === history.equipment.owner ? doubts : doubtsAbout(doubts, roadMonth.road), spans);
}

/** A finding is confirmed only when nothing casts doubt on the hours that it rests on. */
export function withDoubts(finding: Finding, carMonth: CarMonth): Finding {
  // A finding about a break in the record gives that reason itself.
  const ownKind = finding.kind === 'no-opening' ? 'broken-chain' : finding.kind;
  const doubts = notesOf(restingOn(finding, carMonth).filter(({ kind }) => kind !== ownKind));
  if (doubts.length === 0) return finding;
  const explanation = sentences(finding.explanation, ...doubts.map(({ reason }) => reason));
  return { ...finding, unconfirmed: true, doubts, explanation };
}
