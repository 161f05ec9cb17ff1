import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { LaidOutRecord } from '../../core/train2/explain-fields.ts';
import type { Layout } from '../../core/train2/layout.ts';

const RECORDS_PER_BLOCK = 1000;
/** A page needs its own block or two, and those of its header and its group. */
const OPEN_BLOCKS = 4;

interface StoredRecord extends LaidOutRecord {
  /** The index of the group that a detail follows, or −1. */
  group: number;
}

type Row = [
  kind: LaidOutRecord['kind'],
  text: string,
  line: number,
  type: string,
  layout: number,
  sentAt: number | null,
  above: string,
  dittos: number,
  mayBeCut: boolean,
  group: number,
];

/** A feed's records, compressed in blocks, so that any page of a large file can be shown without rereading it. */
export class RecordStore {
  count = 0;
  readonly #layouts: (Layout | null)[] = [];
  readonly #blocks: Uint8Array[] = [];
  readonly #open = new Map<number, Row[]>();
  #filling: Row[] = [];

  add({ kind, text, line, type, layout, sentAt, above, dittos, mayBeCut }: LaidOutRecord, group: number): void {
    const known = this.#layouts.indexOf(layout);
    const layoutNumber = known < 0 ? this.#layouts.push(layout) - 1 : known;
    const repeated = dittos > 0 ? above : '';
    this.#filling.push([kind, text, line, type, layoutNumber, sentAt, repeated, dittos, mayBeCut, group]);
    this.count += 1;
    if (this.#filling.length < RECORDS_PER_BLOCK) return;
    // A copy, since zlib's result keeps its whole working buffer alive.
    this.#blocks.push(new Uint8Array(deflateRawSync(JSON.stringify(this.#filling), { level: 1 })));
    this.#filling = [];
  }

  at(index: number): StoredRecord {
    const row = this.#rowsOf(Math.floor(index / RECORDS_PER_BLOCK))[index % RECORDS_PER_BLOCK] as Row;
    const [kind, text, line, type, layoutNumber, sentAt, above, dittos, mayBeCut, group] = row;
    const layout = this.#layouts[layoutNumber] ?? null;
    return { kind, text, line, type, layout, sentAt: sentAt ?? Number.NaN, above, dittos, mayBeCut, group };
  }

  #rowsOf(block: number): Row[] {
    const deflated = this.#blocks[block];
    if (!deflated) return this.#filling;
    const rows: Row[] = this.#open.get(block) ?? JSON.parse(inflateRawSync(deflated).toString());
    this.#open.delete(block);
    this.#open.set(block, rows);
    for (const oldest of this.#open.keys()) if (this.#open.size > OPEN_BLOCKS) this.#open.delete(oldest);
    return rows;
  }
}
