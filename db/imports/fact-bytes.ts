// The three kinds of fact that come by the million are packed field by field. The others are stored as JSON.
//
// This is written by hand because it is smaller and faster than msgpackr 2.1 with shared record structures. For a
// million advices in batches of five, it takes 34 MB against 56 MB, 0.12 s of CPU against 0.36 s to pack, and 0.18 s
// against 0.24 s to unpack. msgpackr comes closer with plain arrays (39 MB), but then it needs these field lists too.
import type { Car } from '../../core/common/car.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { fullSplc, type InterchangeReport, type Movement, splitSplc } from '../../core/records/event-reports.ts';
import type { Advice } from '../../core/records/facts.ts';
import { type ByteReader, ByteWriter } from './bytes.ts';

const [ADVICE, REPORT, MOVEMENT, OTHER] = [0, 1, 2, 3];
const ACTIONS = ['add', 'delete', 'suppress', 'accept', 'merger', 'haulage'] as const;
const SIDES = [null, 'delivery', 'receipt'] as const;

/** Every field, optional ones too, so that a new field does not compile until it is read. The suffix is in `splc`. */
type AllFields<Fact> = Required<Omit<Fact, 'splcSuffix'>>;

function writeTimed(out: ByteWriter, kind: number, fact: Advice | InterchangeReport | Movement): void {
  out.count(kind);
  out.count(fact.source);
  out.count(fact.line);
  out.signed(fact.at);
  out.signed(fact.sentAt - fact.at);
  out.count(fact.messageNumber);
  out.count(fact.groupNumber);
  out.word(fullSplc(fact));
  out.word(fact.status);
}

function writeEvent(out: ByteWriter, kind: number, fact: InterchangeReport | Movement): void {
  writeTimed(out, kind, fact);
  out.count(ACTIONS.indexOf(fact.action) * 4 + Number(fact.intermodal) * 2 + Number(fact.relayed));
  out.word(fact.zone);
}

export function writeFact(out: ByteWriter, fact: CarFact): void {
  if (fact.kind === 'advice') {
    writeTimed(out, ADVICE, fact);
    out.word(fact.from);
    out.word(fact.to);
    out.word(fact.code);
  } else if (fact.kind === 'report') {
    writeEvent(out, REPORT, fact);
    out.word(fact.from);
    out.word(fact.to);
    out.count(SIDES.indexOf(fact.side));
    out.word(fact.haulageCode);
  } else if (fact.kind === 'movement') {
    writeEvent(out, MOVEMENT, fact);
    out.word(fact.road);
    out.count(fact.event);
  } else {
    out.count(OTHER);
    out.text(JSON.stringify(fact));
  }
}

/** Reads the fields in the order that `writeFact` writes them. */
export function readFact(bytes: ByteReader, car: Car): CarFact {
  const kind = bytes.count();
  if (kind === OTHER) return JSON.parse(bytes.text() as string);
  const source = bytes.count();
  const line = bytes.count();
  const at = bytes.signed();
  const sentAt = at + bytes.signed();
  const messageNumber = bytes.count();
  const groupNumber = bytes.count();
  const splc = bytes.word() as string;
  const status = bytes.word() as Advice['status'];
  if (kind === ADVICE) {
    const from = bytes.word() as string;
    const to = bytes.word() as string;
    const code = bytes.word() as Advice['code'];
    // biome-ignore format: laid out like the two below
    return { kind: 'advice', car, source, line, at, sentAt, messageNumber, groupNumber, splc, status,
      from, to, code } satisfies Required<Advice>;
  }
  const flags = bytes.count();
  const action = ACTIONS[flags >> 2] as Movement['action'];
  const intermodal = (flags & 2) !== 0;
  const relayed = (flags & 1) !== 0;
  const zone = bytes.word();
  // biome-ignore format: every field is listed, because a spread would take several times as long
  return splitSplc<InterchangeReport | Movement>(kind === REPORT
    ? { kind: 'report', car, source, line, at, sentAt, messageNumber, groupNumber, splc, status, action, intermodal, relayed, zone,
        from: bytes.word() as string, to: bytes.word() as string, side: SIDES[bytes.count()] ?? null, haulageCode: bytes.word() } satisfies AllFields<InterchangeReport>
    : { kind: 'movement', car, source, line, at, sentAt, messageNumber, groupNumber, splc, status, action, intermodal, relayed, zone,
        road: bytes.word() as string, event: bytes.count() } satisfies AllFields<Movement>);
}

const scratch = new ByteWriter();

/** The next call overwrites the bytes that this returns. */
export function packFacts(facts: readonly CarFact[]): Uint8Array {
  scratch.length = 0;
  for (const fact of facts) writeFact(scratch, fact);
  return scratch.written();
}

export function unpackFacts(bytes: ByteReader, car: Car, start = 0, end = bytes.bytes.length): CarFact[] {
  bytes.position = start;
  const facts: CarFact[] = [];
  while (bytes.position < end) facts.push(readFact(bytes, car));
  return facts;
}
