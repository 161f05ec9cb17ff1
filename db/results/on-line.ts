// A car's stretches on line are packed into one row for the month. A row for each takes five times as long to store.
import type { Car } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import type { StretchDetails, StretchFigures } from '../../core/on-line/at-minute.ts';
import { RECEIVED } from '../../core/on-line/events.ts';
import type { Stretch } from '../../core/on-line/stretches.ts';
import { type Database, joinedBlobs } from '../file/database.ts';
import { insertMany } from '../file/insert-many.ts';
import { ByteReader, ByteWriter } from '../imports/bytes.ts';

/** Several cars' stretches, with where each car's end. */
export interface PackedStretches {
  keys: Car[];
  ends: number[];
  bytes: Uint8Array;
}

/** Times are written from the stretch's start, which keeps most of them to a byte or two. */
function writeStretch(out: ByteWriter, stretch: Stretch): void {
  const { start, end, lastEvent, movedTo, freeTimeDoubt, doubts, freeUntil } = stretch;
  out.signed(start);
  out.count(end - start);
  const section = out.startSection();
  out.word(stretch.connection);
  out.signed(start - stretch.since);
  out.count((stretch.status === 'L' ? 1 : 0) + (stretch.earnsNoHire ? 2 : 0) + (movedTo ? 4 : 0));
  out.count(stretch.hoursBefore);
  out.large(stretch.costBefore);
  out.large(stretch.hourRate);
  out.large(freeUntil === null ? null : freeUntil - start);
  out.signed(start - lastEvent.at);
  out.signed(Math.min(stretch.advisedUntil, end) - start);
  out.signed(doubts.reduce((first, doubt) => Math.min(first, doubt.start), end) - start);
  out.text(lastEvent.name === RECEIVED ? null : lastEvent.name);
  out.word(lastEvent.place);
  out.text(movedTo || freeTimeDoubt || doubts.length > 0 ? JSON.stringify({ movedTo, freeTimeDoubt, doubts }) : null);
  out.endSection(section);
}

/** Reads what `writeStretch` writes first. */
function readFigures(bytes: ByteReader, car: Car, owner: string, start: Minute): StoredStretch {
  const connection = bytes.word();
  const since = start - bytes.signed();
  const flags = bytes.count();
  const [hoursBefore, costBefore, hourRate, freeFor] = [bytes.count(), bytes.large(), bytes.large(), bytes.large()];
  // biome-ignore format: in the order written
  return {
    car, owner, start, connection, since, status: flags & 1 ? 'L' : 'E', earnsNoHire: (flags & 2) > 0, isMoved: (flags & 4) > 0,
    hoursBefore, costBefore, hourRate, freeUntil: freeFor === null ? null : start + freeFor, lastEventAt: start - bytes.signed(),
    advisedUntil: start + bytes.signed(), doubtedFrom: start + bytes.signed(), detailsAt: bytes.position,
  };
}

export class StretchList {
  readonly #out = new ByteWriter();
  readonly #cars: Car[] = [];
  readonly #ends: number[] = [];

  add(car: Car, stretches: readonly Stretch[]): void {
    if (!stretches[0]) return;
    this.#out.word(stretches[0].owner);
    for (const stretch of stretches) writeStretch(this.#out, stretch);
    this.#cars.push(car);
    this.#ends.push(this.#out.length);
  }

  packed(): PackedStretches {
    return { keys: this.#cars, ends: this.#ends, bytes: this.#out.written().slice() };
  }
}

export function insertStretches(db: Database, roadMonth: number, { keys, ends, bytes }: PackedStretches): void {
  const insertion = { into: 'derived_on_line', columns: '?, column1, column2', constants: [roadMonth], width: 2 };
  insertMany(db, insertion, keys.length, (values, row) =>
    values.push(keys[row], bytes.subarray(ends[row - 1] ?? 0, ends[row])),
  );
}

export type StoredStretch = StretchFigures & { detailsAt: number };

/**
 * The stretch that each car on line is in at a minute, in order of car. A car is on line from the minute of its receipt,
 * and no longer in the minute of its delivery. The details are read only for the cars that are shown.
 */
export function stretchesAt(
  db: Database,
  roadMonth: number,
  at: Minute,
): { stretches: StoredStretch[]; detailsOf(stretch: StoredStretch): StretchDetails } {
  const packed = joinedBlobs(db, 'car', 'stretches', 'derived_on_line WHERE roadMonth = ?', roadMonth);
  const bytes = new ByteReader(packed.bytes);
  const stretches: StoredStretch[] = [];
  for (let row = 0; row < packed.keys.length; row += 1) {
    const owner = bytes.word() as string;
    while (bytes.position < (packed.ends[row] as number)) {
      const start = bytes.signed();
      const end = start + bytes.count();
      const next = bytes.sectionEnd();
      if (start <= at && at < end) stretches.push(readFigures(bytes, packed.keys[row] as Car, owner, start));
      bytes.position = next;
    }
  }
  const detailsOf = ({ detailsAt }: StoredStretch): StretchDetails => {
    bytes.position = detailsAt;
    const [event, place, rest] = [bytes.text() ?? RECEIVED, bytes.word(), bytes.text()];
    return { event, place, movedTo: null, freeTimeDoubt: null, doubts: [], ...(rest && JSON.parse(rest)) };
  };
  return { stretches: stretches.sort((a, b) => a.car - b.car), detailsOf };
}
