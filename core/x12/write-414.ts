// Writes a payment run as a 414, release 4010, with one or more sets for each party.
import { carMark, carNumber } from '../common/car.ts';
import { groupBy, sum } from '../common/lists.ts';
import { formatMonth, formatTime, type Minute, type Month } from '../common/time.ts';
import { decimalDollars } from '../common/words.ts';
import type { RunLineType } from '../records/facts.ts';
import { runReference } from '../records/posted-lines.ts';
import { type RunLine, timeCentsOf } from '../settlement/run.ts';
import { LEVEL, PENALTY_CODES, PURPOSE } from './dictionary.ts';

/** The standard's limits on its loops. */
const CARS_IN_CONTROL = 1000;
const CONTROLS_IN_SET = 99;
/** The mark of Railinc, which runs the exchange. */
const EXCHANGE = 'RRDC';
/** REF01 for the claimant's own reference. */
const CLAIM_NUMBER = 'D9';

export interface Run414 {
  number: number;
  road: string;
  month: Month;
  postedAt: Minute;
  /** The one party whose file this is, if it is not for the exchange. */
  party: string | null;
  lines: readonly RunLine[];
  /** CTC04, two letters or digits, for each type of line that the run has. */
  accountTypeOf(type: RunLineType): string;
}

function segment(...elements: (string | number)[]): string {
  return `${elements.join('*').replace(/\*+$/, '')}~\n`;
}

function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );
}

/** A reader takes every figure of a deduction as negative, so a line whose figures differ in sign is an allowance. */
function isDeduction({ cents, hours, loadedMiles, emptyMiles }: RunLine): boolean {
  return cents < 0 && Math.max(hours, loadedMiles, emptyMiles) <= 0;
}

/** CTC10. A claim line that pays a reclaim back is a counter reclaim, and one that pays a reclaim received is that reclaim. */
function descriptionOf({ type, finding, paidAs }: RunLine): string {
  if (paidAs === 'reclaim') return '7';
  return { hire: '1', adjustment: '2', penalty: '2', claim: finding ? '9' : '3', reclaim: '7' }[type];
}

function carSegments(line: RunLine, reference: string): string[] {
  const sign = isDeduction(line) ? -1 : 1;
  const count = (value: number): string => (value === 0 ? '' : String(sign * value));
  const money = (cents: number): string => (cents === 0 ? '' : decimalDollars(sign * cents));
  const isPenalty = line.type === 'penalty';
  const hours = isPenalty ? '' : count(line.hours);
  const amounts = [timeCentsOf(line), line.mileageCents, line.appurtenanceCents, isPenalty ? line.cents : 0].map(money);
  const miles = [line.loadedMiles, line.emptyMiles].map(count);
  const penaltyCode = PENALTY_CODES[line.penaltyPercent ?? 0] ?? '';
  // REF02 holds 30 characters, and none may be a delimiter.
  const claimReference = line.claimReference
    ?.replace(/[^ -}]|[*>]/g, ' ')
    .slice(0, 30)
    .trim();
  return [
    segment('CIC', carMark(line.car), carNumber(line.car)),
    ...(claimReference ? [segment('REF', CLAIM_NUMBER, claimReference)] : []),
    // The reader takes the last reference, and knows a run's own file by it.
    segment('REF', 'ZZ', reference),
    segment('LX', 1),
    segment('CV', 'T', '', '', hours && 'H', hours, '', ...miles, money(line.cents) || 0, ...amounts, penaltyCode),
  ];
}

/** The CTC loops of one party: its details, and then its summary. */
function controlsOf(run: Run414, party: string, lines: RunLine[]): string[][] {
  const reference = runReference(run.number, run.month);
  const control = (level: string, { type }: RunLine, isDeducted: boolean, ...earned: string[]): string => {
    const purpose = isDeducted ? PURPOSE.deduction : PURPOSE.allowance;
    const allowed = formatMonth(run.month).split('-');
    return segment('CTC', run.road, party, level, run.accountTypeOf(type), purpose, ...allowed, ...earned);
  };
  const headings = groupBy(lines, (line) =>
    control(LEVEL.detail, line, isDeduction(line), ...formatMonth(line.month).split('-'), descriptionOf(line)),
  );
  const details = [...headings].flatMap(([heading, own]) =>
    inBatches(own, CARS_IN_CONTROL).map((cars) => [heading, ...cars.flatMap((line) => carSegments(line, reference))]),
  );
  const cents = sum(lines, (line) => line.cents);
  const summary = [
    control(LEVEL.summary, lines.find(({ type }) => type === 'hire') ?? (lines[0] as RunLine), cents < 0),
    segment('CIC', party),
    segment('LX', 1),
    segment('CV', 'T', '', '', '', '', '', '', '', decimalDollars(Math.abs(cents))),
  ];
  return [...details, summary];
}

/** The same run always gives the same text, so a file that is written again is known as a repeat. */
export function* write414(run: Run414): Generator<string> {
  const { road, number } = run;
  const receiver = run.party ?? EXCHANGE;
  const stamp = formatTime(run.postedAt).replace(/\D/g, '');
  const [date, time] = [stamp.slice(0, 8), stamp.slice(8, 12)];
  const control = String(number).padStart(9, '0');
  const none = ['00', ' '.repeat(10)];
  const parties = ['02', road.padEnd(15), '02', receiver.padEnd(15)];
  yield segment('ISA', ...none, ...none, ...parties, date.slice(2), time, 'U', '00401', control, 0, 'P', '>');
  yield segment('GS', 'CR', road, receiver, date, time, number, 'X', '004010');
  let setCount = 0;
  for (const [party, lines] of groupBy(run.lines, (line) => line.party)) {
    for (const controls of inBatches(controlsOf(run, party, lines), CONTROLS_IN_SET)) {
      setCount += 1;
      const setNumber = String(setCount).padStart(4, '0');
      yield segment('ST', '414', setNumber);
      for (const segments of controls) yield segments.join('');
      yield segment('SE', sum(controls, (segments) => segments.length) + 2, setNumber);
    }
  }
  yield segment('GE', setCount, number);
  yield segment('IEA', 1, control);
}
