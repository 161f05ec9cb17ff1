import { openingOnHand } from '../../liability/advices.ts';
import { type OfficialRecord, officialTimeline } from '../../liability/official.ts';
import type { EffectiveMovement } from '../../matching/replayed-interchange.ts';
import type { CarFacts } from '../../records/car-facts.ts';
import type { Replied } from '../../records/event-reports.ts';
import { repliedInterchanges } from './interchanges.ts';
import { repliedMovements } from './movements.ts';
import { repliedNotices } from './transfers.ts';

type RecordWithMovements = OfficialRecord & { movements: EffectiveMovement[] };

export function repliedAbout<About extends Replied['about']>(
  facts: CarFacts,
  about: About,
): (Replied & { about: About })[] {
  return facts.replied.filter((one): one is Replied & { about: About } => one.about === about);
}

/** Adds to the official record what is known only from replies to queries. */
export function withReplies(advised: RecordWithMovements, facts: CarFacts): RecordWithMovements {
  const posted = [
    ...advised.posted,
    ...repliedNotices(repliedAbout(facts, 'transfer'), facts.transfer, advised.posted),
  ];
  const added = repliedInterchanges(repliedAbout(facts, 'interchange'), { ...advised, posted }, facts);
  const interchanges = [...advised.interchanges, ...added].sort((a, b) => a.at - b.at);
  const record = { ...advised, posted, interchanges, opening: openingOnHand(facts.advice, interchanges[0], posted) };
  const movements = repliedMovements(
    repliedAbout(facts, 'movement'),
    facts.movement,
    officialTimeline(record).custodyPeriods,
  );
  return { ...record, movements: [...movements, ...advised.movements].sort((a, b) => a.at - b.at) };
}
