import type { Car } from '../common/car.ts';
import type { Minute } from '../common/time.ts';
import type { Finding } from '../findings/finding.ts';
import type { FindingKind } from '../findings/kinds.ts';
import type { CarHistory } from '../history/car-history.ts';
import { formatException } from '../records/codes.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Reference } from '../reference/reference.ts';
import type { Replay } from '../replay/replay.ts';
import type { CarQuery } from '../train2/write-file.ts';
import type { OutgoingReport } from '../train2/write-reports.ts';

export type Purpose = 'transfer' | 'deletion' | 'offer' | 'acceptance' | 'correction' | 'query';

/** One car as the sending road knows it. `today` is the first minute of the user's day: the hour is not known. */
export interface Situation {
  road: string;
  history: CarHistory;
  replay: Replay;
  reference: Reference;
  today: Minute;
}

export type RaisedFinding = Omit<Finding<FindingKind>, 'subject'> & { id: string };

/** The message for one finding or event report, after it has passed the edits. */
export interface Draft {
  purpose: Purpose;
  car: Car;
  /** Drafts with one key do the same thing, whichever finding they came from. */
  key: string;
  /** The keys of other drafts that this one makes unnecessary. */
  covers?: string[];
  summary: string;
  warnings: string[];
  /** The records of a TRAIN10, or the type of a QUERY87. */
  content: OutgoingReport[] | CarQuery['type'];
  /** Other findings that it answers, by id. */
  alsoFor?: string[];
  /** A note to the user, if an imported message has already done the same. */
  sentBefore?: string | undefined;
}

export type Hindrance = 'needs-value' | 'fails-edit' | 'early' | 'late' | 'repeat' | 'no-message';

export interface Obstacle {
  hindrance: Hindrance;
  why: string;
}

export function obstacle(hindrance: Hindrance, why: string): Obstacle {
  return { hindrance, why };
}

export function isObstacle(result: object): result is Obstacle {
  return 'hindrance' in result;
}

export function failedEdit(code: string, why: string): Obstacle {
  return obstacle('fails-edit', `${why} Railinc would refuse it (${formatException(code)}).`);
}

/** Those of a car's facts that a finding rests on. */
export function citedBy<Fact extends SourceLine>({ evidence }: RaisedFinding, facts: readonly Fact[]): Fact[] {
  return facts.filter((fact) => evidence.some(({ source, line }) => source === fact.source && line === fact.line));
}

/** The last part of its id. */
export function subjectOf({ id }: RaisedFinding): string {
  return id.slice(id.lastIndexOf('/') + 1);
}
