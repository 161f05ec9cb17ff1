// What has changed in the ledger since a road month was last computed, each change with its author and in words.

import { isDeepStrictEqual } from 'node:util';
import { type Car, carMark, NUMBERS_PER_MARK } from '../../../core/common/car.ts';
import { groupBy } from '../../../core/common/lists.ts';
import type { Settings } from '../../../core/common/settings.ts';
import { formatSetting, SETTING_GUIDES } from '../../../core/common/settings-guide.ts';
import { formatReadableTime, type Minute } from '../../../core/common/time.ts';
import { counted, dollars, listed } from '../../../core/common/words.ts';
import { isOfficialType, RAILINC } from '../../../core/doubts/streams.ts';
import type { Origin } from '../../../core/findings/correction.ts';
import type { CarFact } from '../../../core/records/car-facts.ts';
import type { PostedLine } from '../../../core/records/facts.ts';
import type { Envelope } from '../../../core/records/reading.ts';
import type { ReferenceRow, TableRow } from '../../../core/records/rows.ts';
import { formatSequenceNumber } from '../../../core/records/sent.ts';
import { isRemoval } from '../../../core/tables/effective-rows.ts';
import { nameRow } from '../../../core/tables/row-cells.ts';
import type { StoredAnswer } from '../../../db/decisions/answers.ts';
import * as stored from '../../../db/decisions/corrections.ts';
import { stepsOf } from '../../../db/decisions/reclaims.ts';
import { findRun, type Run, runsOfRoad, stepsOfRun } from '../../../db/decisions/runs.ts';
import { EDIT_PATH } from '../../../db/imports/reference-rows.ts';
import type { LogRecord } from '../../../db/settings/log.ts';
import { computerDay, type Ledger } from '../../runtime/ledger.ts';

const MOST_NAMED = 3;

export interface Change {
  origin: Origin;
  how: string;
  day: Minute;
  at: string | null;
  user: string | null;
  /** What it brought. A replay that leaves the change out leaves these out. */
  brings?: readonly (CarFact | PostedLine | StoredAnswer | Envelope)[];
  rowsOf?: number;
  setting?: keyof Settings;
  voids?: number;
  /** The time that it moved the feeds' end to. */
  feed?: Minute;
  /** It may change whether the month counts as paid, or what the ledger covers. */
  affects?: 'payment' | 'coverage' | undefined;
  /** It came in place of a file that was removed. */
  replaces?: boolean;
}

export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

function formatRow(row: TableRow): string {
  if ('payer' in row)
    return `${row.type === 'adjustment' ? 'an' : 'a'} ${row.type} line of ${counted(row.hours, 'hour')} and ${dollars(row.cents)}`;
  return `${isRemoval(row) ? 'the removal of the' : 'the'} row for ${nameRow(row)}`;
}

function mayCover(row: ReferenceRow, car: Car): boolean {
  const number = car % NUMBERS_PER_MARK;
  return !('fromNumber' in row) || (row.mark === carMark(car) && row.fromNumber <= number && number <= row.toNumber);
}

export class Changes {
  readonly rows: ReturnType<typeof stored.everyRow>;
  readonly #ledger: Ledger;
  readonly #baseline: stored.Baseline;
  readonly #messages: Map<number, Envelope[]>;
  readonly #newRows: Map<number, ReferenceRow[]>;
  readonly #file = remembered((source: number) => stored.importedFile(this.#ledger.db, source));
  readonly #run = remembered((number: number) => findRun(this.#ledger.db, number) as Run);
  /** These may bear on any car. */
  readonly general: Change[];
  /** A removed file cannot be read again, so these cannot be replayed. */
  readonly removals: Change[];

  constructor(ledger: Ledger, baseline: stored.Baseline) {
    const { db } = ledger;
    this.#ledger = ledger;
    this.#baseline = baseline;
    this.rows = stored.everyRow(db);
    this.#messages = groupBy(stored.envelopesAfter(db, baseline.source), ({ source }) => source);
    this.#newRows = groupBy(
      this.rows.flatMap(({ row }) => (row.source > baseline.source ? row : [])),
      ({ source }) => source,
    );
    this.general = [...this.#settings(), ...this.#voids(), ...this.#feedEnds()];
    this.removals = stored
      .loggedAfter(db, baseline.log, ['import removed', 'file removed', 'edit undone'])
      .map((entry) => ({
        ...this.#stampOf(entry),
        origin: 'removal',
        how: `Taken out of the ledger: ${entry.detail.replace(/ \(SHA-256 \w+\)/g, '')}`,
      }));
  }

  /** The log has no local date. The change was made between the baseline and today. */
  #stampOf({ at, user }: LogRecord): Pick<Change, 'at' | 'user' | 'day'> {
    return { at, user, day: Math.min(this.#ledger.today(), Math.max(this.#baseline.today, computerDay(new Date(at)))) };
  }

  #settings(): Change[] {
    const [before, after] = [this.#baseline.settings, this.#ledger.reference().settings];
    const entries = stored.loggedAfter(this.#ledger.db, this.#baseline.log, ['setting changed']);
    return SETTING_GUIDES.flatMap((guide): Change[] => {
      const entry = entries.findLast(({ detail }) => detail.startsWith(`${guide.label}: `));
      if (!entry || isDeepStrictEqual(before[guide.name], after[guide.name])) return [];
      const [from, to] = [before, after].map((settings) => formatSetting(guide, settings[guide.name]));
      const how = `“${guide.label}” was changed from ${from} to ${to}.`;
      return [{ ...this.#stampOf(entry), origin: 'setting', how, setting: guide.name }];
    });
  }

  #voids(): Change[] {
    const { db } = this.#ledger;
    return runsOfRoad(db, null).flatMap(({ number, isVoid }) =>
      (isVoid ? stepsOfRun(db, number) : [])
        .filter(({ action, at }) => action === 'voided' && at > this.#baseline.at)
        .map(({ at, user, day, note }): Change => {
          const how = `Run ${number} was voided: “${note}”`;
          return { origin: 'run', how, at, user, day, voids: number, affects: 'payment' };
        }),
    );
  }

  /** A rule may wait for the feeds to reach a time, whichever cars they name. */
  #feedEnds(): Change[] {
    return [...this.#messages.values()].flatMap((messages) => {
      const last = messages.filter(({ type }) => isOfficialType(type)).sort((a, b) => b.sentAt - a.sentAt)[0];
      if (!last || last.sentAt <= this.#baseline.feed) return [];
      const change = this.#ofMessage(last, [last.line]);
      return [{ ...change, how: `The feeds were brought up to ${change.how}`, feed: last.sentAt }];
    });
  }

  #ofFile(source: number): Pick<Change, 'at' | 'user' | 'day' | 'replaces'> {
    const { at, user, day, replaces } = this.#file(source);
    return { at, user, day, replaces: replaces === 1 };
  }

  #placeOf(source: number, lines: readonly number[]): string {
    const { name, import: number } = this.#file(source);
    const distinct = [...new Set(lines)].map(String);
    const named = distinct.length > MOST_NAMED ? `${distinct[0]} to ${distinct.at(-1)}` : listed(distinct);
    return `${name}, ${distinct.length > 1 ? 'lines' : 'line'} ${named} (import ${number})`;
  }

  #ofMessage({ source, type, number, origin, sentAt }: Envelope, lines: readonly number[]): Change {
    const isRailinc = origin.startsWith(RAILINC);
    const sent = `sent by ${isRailinc ? 'Railinc' : origin} ${formatReadableTime(sentAt)}`;
    const how = `${type} message ${formatSequenceNumber(number)}, ${sent}, in ${this.#placeOf(source, lines)}.`;
    return { ...this.#ofFile(source), origin: isRailinc ? 'railinc' : 'import', how };
  }

  #ofRows(source: number, rows: readonly TableRow[]): Change {
    const file = this.#file(source);
    const what = rows.length > MOST_NAMED ? counted(rows.length, 'row') : listed(rows.map(formatRow));
    if (file.path === EDIT_PATH)
      return { ...this.#ofFile(source), origin: 'clerk', how: `Typed in Tables (edit ${file.import}): ${what}.` };
    const place = this.#placeOf(
      source,
      rows.map(({ line }) => line),
    );
    const how = `${file.replaces ? 'A corrected file, ' : 'The file '}${place}, has ${what}.`;
    return { ...this.#ofFile(source), origin: 'import', how };
  }

  ofMessages(envelopes: readonly Envelope[]): Change[] {
    return envelopes
      .filter(({ source }) => source > this.#baseline.source)
      .map((envelope) => ({ ...this.#ofMessage(envelope, [envelope.line]), brings: [envelope] }));
  }

  /** One change for each message, and one for each table file. */
  ofFacts(facts: readonly CarFact[]): Change[] {
    const fresh = facts.filter(({ source }) => source > this.#baseline.source).sort((a, b) => a.line - b.line);
    const messageOf = ({ source, line }: CarFact): Envelope | undefined =>
      this.#messages.get(source)?.findLast((envelope) => envelope.line <= line);
    return [...groupBy(fresh, (fact) => messageOf(fact) ?? fact.source)].map(([from, brings]) => {
      const lines = brings.map(({ line }) => line);
      if (typeof from !== 'number') return { ...this.#ofMessage(from, lines), brings, affects: 'coverage' };
      const affects =
        brings[0]?.kind === 'statement' ? 'payment' : brings[0]?.kind === 'mileage' ? 'coverage' : undefined;
      return { ...this.#ofRows(from, brings as TableRow[]), brings, affects };
    });
  }

  /** The sources whose reference rows are new, with the rows that may bear on the car. */
  ofReferenceRows(car: Car): Change[] {
    return [...this.#newRows].flatMap(([source, rows]) => {
      const bearing = rows.filter((row) => row.table !== 'parties' && mayCover(row, car));
      return bearing.length > 0 ? [{ ...this.#ofRows(source, bearing), rowsOf: source }] : [];
    });
  }

  ofRuns(lines: readonly PostedLine[]): Change[] {
    const fresh = lines.filter(({ run }) => run > this.#baseline.run);
    return [...groupBy(fresh, ({ run }) => run)].map(([number, brings]) => {
      const { at, user, day } = this.#run(number);
      const what = brings.map(({ line, type, cents }) => `${type} of ${dollars(cents)} on line ${line}`);
      const how = `Run ${number} was posted, with ${listed(what)}.`;
      return { origin: 'run', how, at, user, day, brings, affects: 'payment' };
    });
  }

  ofAnswers(answers: readonly StoredAnswer[]): Change[] {
    return answers
      .filter(({ at }) => at > this.#baseline.at)
      .map((answer) => {
        const { at, user, day, number, agreedCents } = answer;
        const how = `Answer ${number} to a claim received agreed to ${dollars(agreedCents)}.`;
        return { origin: 'clerk', how, at, user, day, brings: [answer] };
      });
  }

  /** These cannot be replayed either. */
  ofReclaims(numbers: readonly number[]): Change[] {
    return [...new Set(numbers)].flatMap((number) =>
      stepsOf(this.#ledger.db, number)
        .filter(({ at, run }) => at > this.#baseline.at && !run)
        .map(({ at, user, day, status }): Change => {
          return { origin: 'clerk', how: `Reclaim ${number} was marked ${status}.`, at, user, day };
        }),
    );
  }
}
