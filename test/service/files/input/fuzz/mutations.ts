import { gzipSync } from 'node:zlib';
import type { Random } from '../../../../simulator/random.ts';
import { rowsXml, workbookOf, zipOf } from '../workbooks.ts';
import type { Line, Original } from './originals.ts';

/** A damaged file, with bounds on how many records an import must count in it. */
export interface Mutant {
  name: string;
  bytes: Buffer;
  fewestRecords: number;
  mostRecords: number;
  /** Enough of it is whole that it must not be refused. */
  isKnowable?: boolean;
}

const LONGEST_EXCERPT_LINES = 80;
/** A line that keeps this much of its start is still known for a record, whatever became of the rest. */
const OPENING_LENGTH = 6;
const TOKENS = [
  ...'#*+=$/:-,;|\t"\'(). 09AZe\0\x1a\x85\x9c\xe6\xff',
  '\r',
  '\n',
  '\xef\xbb\xbf',
  '9999',
  '1e99',
  'EOM',
];

const openingOf = ({ text }: Line): string => text.slice(0, OPENING_LENGTH);

function damagedText(text: string, random: Random): string {
  const start = random.between(0, text.length);
  const token = random.chance(70) ? random.pick(TOKENS) : String.fromCharCode(random.between(0, 255));
  const added = token.repeat(random.chance(2) ? random.between(2, 20_000) : random.between(0, 1));
  const removedLength = random.pick([0, 1, 1, 1, random.between(2, 12), text.length]);
  return text.slice(0, start) + added + text.slice(start + removedLength);
}

/** Damages, drops, doubles, moves or joins lines, or cuts the file off. */
function mutate(lines: Line[], random: Random): void {
  const anywhere = (): number => random.between(0, Math.max(0, lines.length - 1));
  const place = anywhere();
  const line = lines[place] ?? { text: '', isRecord: false };
  const damaged = (text: string): Line => ({
    text,
    isRecord: line.isRecord && text.startsWith(openingOf(line)),
    isDamaged: true,
  });
  const damage = (): unknown => lines.splice(place, 1, damaged(damagedText(line.text, random)));
  random.pick([
    ...Array<typeof damage>(8).fill(damage),
    () => lines.splice(place, 1),
    () => lines.splice(anywhere(), 0, line),
    () => lines.splice(anywhere(), 0, ...lines.splice(place, 1)),
    () => lines.splice(place, 2, damaged(line.text + (lines[place + 1]?.text ?? ''))),
    () => lines.splice(place, lines.length, damaged(line.text.slice(0, random.between(0, line.text.length)))),
  ])();
}

/** A run of lines that starts at a header, so that a case stays small. */
function excerptOf({ isFeed, lines }: Original, random: Random): Line[] {
  const start = isFeed ? random.pick([...lines.keys()].filter((index) => lines[index]?.text.startsWith('#'))) : 0;
  return lines.slice(start, start + LONGEST_EXCERPT_LINES);
}

const bytesOf = (lines: Line[], lineBreak: string): Buffer =>
  Buffer.from(lines.map(({ text }) => text + lineBreak).join(''), 'latin1');

/** A group that has landed in front of a detail no longer names a car of its own: the two are one record. */
function countRecords(lines: Line[]): number {
  const headsDetail = (index: number): boolean => lines[index]?.text[0] === '*' && lines[index + 1]?.text[0] === '+';
  return lines.filter((line, index) => line.isRecord && !headsDetail(index)).length;
}

/** A whole line is one record at most, and a damaged one as many as it has line breaks and start characters for. */
function mostRecordsIn({ text, isDamaged }: Line): number {
  return isDamaged ? text.slice(1).split(/[\r\n\x85#*+=$]/).length : Math.min(1, text.length);
}

/** Every record must be counted, sound or damaged, and none twice. Some files go on in UTF-16, as if joined. */
function damagedLines(original: Original, random: Random): Mutant {
  const lines = excerptOf(original, random);
  const header = lines[0] as Line;
  for (let count = random.between(1, 5); count > 0; count -= 1) mutate(lines, random);
  const lineBreak = random.pick(['\n', '\r\n']);
  const join = random.chance(20) ? random.between(1, Math.max(1, lines.length - 1)) : lines.length;
  const wide = bytesOf(lines.slice(join), lineBreak).toString('latin1');
  const bytes = Buffer.concat([
    bytesOf(lines.slice(0, join), lineBreak),
    Buffer.from(wide && `\ufeff${wide}`, 'utf16le'),
  ]);
  const mostRecords = lines.reduce((sum, line) => sum + mostRecordsIn(line), 0);
  const headerPlace = original.isFeed ? 0 : lines.findLastIndex(({ text }) => text.startsWith(openingOf(header)));
  // Above a table's header, a damaged row cannot be told from a title.
  const fewestRecords = countRecords(lines.filter(({ isDamaged }, place) => !isDamaged || place >= headerPlace));
  return { name: original.name, bytes, fewestRecords, mostRecords, isKnowable: lines[0] === header };
}

/** A checksum guards a packed file, so it gives all its records or is refused. */
function damagedPacking(original: Original, random: Random): Mutant {
  const lines = excerptOf(original, random);
  const plain = bytesOf(lines, '\n');
  const workbook = (): Buffer => workbookOf({ Sheet1: rowsXml(lines.map(({ text }) => text.split(','))) });
  const bytes = random.pick([() => gzipSync(plain), () => zipOf({ plain }), ...(original.isFeed ? [] : [workbook])])();
  bytes[random.between(0, bytes.length - 1)] = random.between(0, 255);
  return { name: `packed ${original.name}`, bytes, fewestRecords: countRecords(lines), mostRecords: lines.length };
}

/** A sound zip around damaged XML, which may lose rows but must not break the import. */
function damagedSheet(original: Original, random: Random): Mutant {
  const lines = excerptOf(original, random);
  const cells = lines.map(({ text }) => text.split(',').map((cell) => Number(cell) || cell));
  const bytes = workbookOf({ Sheet1: damagedText(rowsXml(cells), random) });
  return { name: `sheet of ${original.name}`, bytes, fewestRecords: 0, mostRecords: lines.length };
}

export function mutantOf(originals: Original[], random: Random): Mutant {
  const isFeed = random.chance(50);
  const original = random.pick(originals.filter((one) => one.isFeed === isFeed));
  if (random.chance(8)) return damagedPacking(original, random);
  return !isFeed && random.chance(10) ? damagedSheet(original, random) : damagedLines(original, random);
}
