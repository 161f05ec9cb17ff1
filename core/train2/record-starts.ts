/** `text` is whatever does not begin as a record does. */
export type RecordKind = 'header' | 'group' | 'detail' | 'summary' | 'trailer' | 'text';

/** A word processor curls the ditto mark. */
export const DITTO_MARKS = '"“”';

const OPENINGS = [
  // A header is known by any one of four signs, so that a damaged one still opens a message. §16 lists the systems.
  /#[^#\r\n]{0,16}(?:TRAIN|QUERY|REPLY|SWRPY|TPMSG|EDACK)..\d{4}/,
  /#.{8}\d{4}TRAIN/,
  /#.{8}\d{4}.{7}\d{10}/,
  /#.{19}\d{10}.{8}\//,
  /\*\d{4}/,
  new RegExp(`\\+(?:[A-Z]{1,4}|[${DITTO_MARKS}]{1,2}) {0,8}\\d`),
  // A TRAIN76 detail names its trace before its car.
  /\+.{13}[A-Z ]{4}-\d{10}/,
  // The details of a reply to a query begin with a code and a word.
  /\+(?:[A-Z\d]{4}-(?:FR|ON|ORG|RPTD)|UMLR|(?:ORG|CUR)-P?ETA ?)-/,
  /=\d{4}SUM/,
  /\$\d{4}EOM/,
];
const RECORD_OPENING = new RegExp(OPENINGS.map((opening) => opening.source).join('|'), 'iy');

/** How far past a start character `opensRecord` may look. */
export const LOOKAHEAD = 40;

/** The kind of record that a character starts (§1.2). */
export function kindStartedBy(character: string): RecordKind {
  if (character === '*') return 'group';
  if (character === '+') return 'detail';
  if (character === '=') return 'summary';
  if (character === '#') return 'header';
  return character === '$' ? 'trailer' : 'text';
}

/** Whether what stands at `index` goes on as a record does, and is not just a start character. */
export function opensRecord(text: string, index: number): boolean {
  RECORD_OPENING.lastIndex = index;
  return RECORD_OPENING.test(text);
}

const ORDINARY = 0;
export const LINE_BREAK = 1;
export const PADDING = 2;

const CLASSES = new Uint8Array(256);
for (const [characterClass, characters] of [
  [LINE_BREAK, '\r\n\u0085'],
  // The last five are byte order marks read as Latin-1, as happens inside files that were joined.
  [PADDING, ' \t\f\vï»¿ÿþ'],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = characterClass;
}

const STARTS_AND_BREAKS = /[#*+=$\r\n\u0085]/g;

/** The first start character or line break from `index` on, else the text's length. */
export function nextStartOrBreak(text: string, index: number): number {
  STARTS_AND_BREAKS.lastIndex = index;
  return STARTS_AND_BREAKS.test(text) ? STARTS_AND_BREAKS.lastIndex - 1 : text.length;
}

export function classAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code < CLASSES.length ? (CLASSES[code] as number) : ORDINARY;
}
