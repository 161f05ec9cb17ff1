import { carName } from '../../core/common/car.ts';
import type { FindingView } from '../../service/api/index.ts';
import { HOURS_IN_MONTH } from './calendar.ts';
import { findingsOf, hireLines, hourAt } from './expectations.ts';
import type { SpoiltMonth } from './faults/index.ts';
import type { PlantedError } from './faults/planting.ts';
import { carsIn, type Harmed } from './harms.ts';
import { hireOf } from './hire.ts';
import { ROAD_MONTH, type Service } from './ledger.ts';

/** How a ledger with harmed paperwork compares with the world. */
export interface Verdict {
  /** What it shows as confirmed and is not so. */
  falsehoods: string[];
  /** Planted errors that move money, and that it still confirms. */
  confirmed: number;
  /** Planted errors that whole paperwork confirms, and that it now shows as unconfirmed. */
  doubted: number;
  /** Findings and hire lines that the harm made wrong, and that it shows as unconfirmed. */
  caught: number;
  /** Hire lines whose hours are all confirmed. */
  sureLines: number;
}

/** These say only that paperwork is missing, which is true of every message and car that the harm touched. */
const ABOUT_PAPERWORK = [
  'missing-message',
  'count-mismatch',
  'broken-chain',
  'conflicting-advice',
  'no-opening',
  'on-hand-mismatch',
];
const COMPARED = ['kind', 'counterparty', 'direction', 'hours', 'cents'] as const;

function isAbout(finding: FindingView, error: PlantedError): boolean {
  const agrees = COMPARED.every((field) => error[field] === undefined || error[field] === finding[field]);
  return agrees && finding.car === (error.car === null ? null : carName(error.car));
}

function isSureMoney({ direction = 'none', unconfirmed, deadline }: PlantedError): boolean {
  return direction !== 'none' && !unconfirmed && !deadline;
}

/**
 * The hours that the car's timeline wrongly gives to a payer, or to another road in its place, with no doubt on them.
 * A line's totals cannot show this: a doubt about other hours would excuse a line that is too short.
 */
async function undoubtedWrongHours(service: Service, car: string, payer: string, records: string[][]): Promise<number> {
  const { periods } = await service.call('timeline', { car, month: ROAD_MONTH.month });
  const sure: (string | null)[] = Array(HOURS_IN_MONTH).fill(null);
  for (const { liable, start, end } of periods) sure.fill(liable, hourAt(start), hourAt(end));
  for (const { start, end } of periods.flatMap(({ doubts }) => doubts)) sure.fill(null, hourAt(start), hourAt(end));
  return sure.filter(
    (road, hour) => road !== null && records.every((parties) => (road === payer) !== (parties[hour] === payer)),
  ).length;
}

export async function verdictOn(service: Service, month: SpoiltMonth, harmed: Harmed): Promise<Verdict> {
  const { cars, errors } = month;
  const touched = new Set([null, ...harmed.victims.flatMap(carsIn).map(carName)]);
  const untraceable = new Set<string | null>(harmed.untraceable?.map(carName));
  const verdict: Verdict = { falsehoods: [], confirmed: 0, doubted: 0, caught: 0, sureLines: 0 };

  for (const finding of await findingsOf(service, month)) {
    const { kind, car, counterparty, direction, hours, cents, unconfirmed, explanation } = finding;
    if (untraceable.has(car)) continue;
    const error = errors.find((each) => isAbout(finding, each));
    if (error) {
      if (isSureMoney(error)) verdict[unconfirmed ? 'doubted' : 'confirmed'] += 1;
    } else if (ABOUT_PAPERWORK.includes(kind) && direction === 'none' && touched.has(car)) continue;
    else if (unconfirmed) verdict.caught += 1;
    else verdict.falsehoods.push(`${kind} ${car}, ${direction} ${counterparty} ${hours} h ${cents} c: ${explanation}`);
  }

  const truths = new Map(cars.map((truth) => [carName(truth.car), truth]));
  for (const { car, payer, hours, unconfirmedHours, doubts } of await hireLines(service)) {
    if (untraceable.has(car)) continue;
    const truth = truths.get(car);
    // Where Railinc's record will go wrong after the feeds stop, the hours that the events earn are true as well.
    const records = truth ? [truth.liable, ...(harmed.isCutOff ? [truth.rightful] : [])] : [];
    const trueHours = (truth && hireOf(truth, payer)?.hours) ?? 0;
    const allowed = [trueHours, ...records.map((parties) => (truth && hireOf(truth, payer, parties)?.hours) ?? 0)];
    // Unconfirmed hours are a part of a line's hours, so only its doubts can say that it may have too few.
    const inDoubt = unconfirmedHours > 0 || doubts.length > 0;
    if (hours > 0 && unconfirmedHours === 0) verdict.sureLines += 1;
    if (hours === trueHours) continue;
    const undoubted = truth ? await undoubtedWrongHours(service, car, payer, records) : 0;
    if (undoubted > 0) verdict.falsehoods.push(`${car} on ${payer} has ${undoubted} wrong hours that are not in doubt`);
    else if (inDoubt && hours - unconfirmedHours <= Math.max(...allowed)) verdict.caught += 1;
    else if (!allowed.includes(hours))
      verdict.falsehoods.push(
        `${car} on ${payer} has ${hours - unconfirmedHours} confirmed hours for a true ${trueHours}`,
      );
  }
  return verdict;
}
