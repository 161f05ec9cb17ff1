import { parseTime } from '../../../core/common/time.ts';
import { FeedReader } from '../../../core/train2/feed-reader.ts';

export const at = (text) => parseTime(text);

/** Everything that the reader says about a feed. */
export function read(...chunks) {
  const found = { calls: [], facts: [], kept: [], envelopes: [], problems: [] };
  const reader = new FeedReader({
    source: 7,
    facts: (...facts) => {
      found.calls.push(facts.map((fact) => fact.kind));
      found.facts.push(...facts);
    },
    row: () => {
      throw new Error('A feed has no table rows.');
    },
    kept: (line) => found.kept.push(line),
    envelope: (envelope) => found.envelopes.push(envelope),
    problem: (problem) => found.problems.push(problem),
  });
  for (const chunk of chunks) reader.push(chunk);
  reader.end();
  return found;
}

export const readLines = (lines) => read(`${lines.join('\n')}\n`);

export const four = (number) => String(number).padStart(4, '0');
export const header = (type, number = 1) => `#RRDC    ${four(number)}TRAIN${type}2604080600PVRR    /`;
export const advice62 = (number) => `*${four(number)}GOEM001234-L-NS  PVRR380000-2603021040-A-V-A`;
export const group61 = (number) => `*${four(number)}NS  PVRR3800002603021040AVA`;
export const DETAIL = '+GOEM001234L';

/** A message of one group, with a summary when it has details. */
export function message(type, group, ...details) {
  const summary = details.length > 0 ? [`=0001SUM${four(details.length)}`] : [];
  return [header(type), group, ...details, ...summary, '$0001EOMæ'];
}

/** A record with `text` laid over it from a column. */
export const overwrite = (record, column, text) =>
  record.slice(0, column - 1) + text + record.slice(column - 1 + text.length);

/** Synthetic messages of every type, with 9 facts and 1 type that is not read. */
export const FEED = [
  header(61, 1),
  group61(1),
  '+GOEM001234L             ',
  '+UP  000007              ',
  '=0001SUM0002',
  '$0001EOMæ',
  header(62, 2),
  advice62(1),
  '*0002DERF123456-U-AAA DSP7380000-2603231300-A-G-A',
  '$0002EOMæ',
  header(69, 3),
  '*0001H     2601140700    PVRR380000                        ',
  '+GOEM001234L',
  '=0001SUM0001',
  '*0002W     2603061405PVRRCSXT3800002603061500PVRRCSXT380000',
  '+GOEM001234 ',
  '=0002SUM0001',
  '$0002EOMæ',
  header(28, 4),
  '*0001812BBB 471974AAA 2603010001ABC 123456:L2603020001',
  '*0002802BBB 471974AAA 2603310001ABC 123456:E2603311800:L2604031900',
  '$0002EOMæ',
  '#PVRR    0001TRAIN992603061800RRDC    /',
  '*0001    471974000202603021340412          YNS  PVRR        ',
  '+GOEM001234L',
  '=0001SUM0001',
  '$0001EOMæ',
];
