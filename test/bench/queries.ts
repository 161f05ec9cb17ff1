// What the window asks of the service, each question a new one.
import { writeFileSync } from 'node:fs';
import { ON_LINE_SORTS } from '../../core/on-line/at-minute.ts';
import { FINDING_SORTS } from '../../db/results/findings.ts';
import { HIRE_SORTS, SIDES } from '../../db/results/hire.ts';
import { createService } from '../../service/index.ts';
import { seededRandom } from '../simulator/random.ts';
import { percentile, TODAY } from './runs.ts';
import { ROAD, UNRATED_MARK } from './traffic.ts';

const ASKED_OF_EACH = 60;
const PAGE_ROWS = 200;
const random = seededRandom(2);

/** Each line's owner claims a day of hire. */
function writeClaims(path, roadMonths) {
  const rows = roadMonths.flatMap(({ roadMonth: { month }, lines }) =>
    lines.map(({ owner, car }, index) => [owner, ROAD, car, month, 24, '18.00', `C-${index}`, '2026-04-15']),
  );
  writeFileSync(path, ['claimant,road,car,month,hours,amount,reference,received', ...rows, ''].join('\n'));
  return path;
}

function anyPage(count, sorts, filters) {
  const filter = random.chance(50) ? {} : random.pick(filters);
  const offset = Object.keys(filter).length > 0 || random.chance(50) ? 0 : random.between(0, count);
  return { ...filter, sort: random.pick(sorts), descending: random.chance(50), offset, limit: PAGE_ROWS };
}

/** The 95th percentile and the slowest of one kind of question, in milliseconds. */
async function timesOf(ledgerPath, question) {
  const taken = [];
  for (let asked = 0; asked < ASKED_OF_EACH; asked += 1) {
    const [name, args] = question();
    // A service of its own has nothing in memory from the question before.
    const fresh = createService({ ledgerPath, today: TODAY, samplesPath: '' });
    await fresh.call('status', {});
    const start = performance.now();
    await fresh.call(name, args);
    taken.push(performance.now() - start);
    await fresh.close();
  }
  return { time: percentile(taken, 0.95), slowest: Math.max(...taken) };
}

export function findingPageTimes(ledgerPath, count) {
  const filters = [
    { kind: 'missing-rate' },
    { kind: 'broken-chain' },
    { counterparty: 'NS' },
    { state: 'open' },
    { search: 'F' },
    { search: '1234' },
  ];
  return timesOf(ledgerPath, () => [
    'findings',
    { road: ROAD, month: '2026-03', ...anyPage(count, FINDING_SORTS, filters) },
  ]);
}

export async function queryTimes(ledgerPath, months, year) {
  const service = createService({ ledgerPath, today: TODAY, samplesPath: '' });
  const roadMonths = [];
  for (const month of months) {
    const roadMonth = { road: ROAD, month };
    const { payables, receivables, findings } = await service.call('summary', roadMonth);
    const { lines } = await service.call('payables', { ...roadMonth, limit: 1000 });
    roadMonths.push({
      roadMonth,
      lines,
      counts: { payables: payables.lineCount, receivables: receivables.lineCount, findings: findings.count },
    });
  }
  // The rate puts right a finding on each car that had a DDCT incident.
  const rate = `${ledgerPath}.rate.csv`;
  writeFileSync(rate, `mark,loaded_hour_rate,empty_hour_rate\n${UNRATED_MARK},0.80,0.75\n`);
  await service.call('import', { paths: [writeClaims(`${ledgerPath}.claims.csv`, roadMonths), rate] });
  for (const { roadMonth } of roadMonths) await service.call('summary', roadMonth);
  const page = (name, sorts, filters) => {
    const { roadMonth, lines, counts } = random.pick(roadMonths);
    return [name, { ...roadMonth, ...anyPage(counts[name], sorts, filters(random.pick(lines))) }];
  };
  const hireFilters = (line) => [
    { party: line.owner },
    { party: 'NS' },
    { search: line.owner.slice(0, random.between(1, 3)) },
    { search: line.car.split(' ')[1] },
    { differingOnly: true },
    { compare: true },
    { connection: 'UP' },
    { unpricedOnly: true },
  ];
  const findingFilters = () => [{ kind: 'broken-chain' }, { counterparty: 'NS' }, { state: 'open' }];
  const typed = (car) => {
    const whole = random.pick([car, car.split(' ')[1]]);
    return whole.slice(0, random.between(1, whole.length));
  };
  const range = { road: ROAD, from: year[0], to: year.at(-1) };
  const allOpen = { road: ROAD, allMonths: true, state: 'open' };
  const yearCounts = {};
  for (const name of SIDES) yearCounts[name] = (await service.call(name, { ...range, limit: 0 })).lineCount;
  for (const months of [allOpen, range])
    yearCounts.findings = (await service.call('findings', { ...months, limit: 0 })).count;
  const anyLine = () => random.pick(random.pick(roadMonths).lines);
  const pageOfYear = (name, sorts, filters, months = range) => [
    name,
    { ...months, ...anyPage(yearCounts[name], sorts, filters(anyLine())) },
  ];
  const questions = {
    hireOfYear: () => pageOfYear(random.pick(SIDES), ['car', 'party', 'month'], hireFilters),
    hireOfYearByAmount: () => pageOfYear(random.pick(SIDES), ['cents', 'hours'], hireFilters),
    hireOfYearByAnything: () => pageOfYear(random.pick(SIDES), HIRE_SORTS, hireFilters),
    findingsOfYear: () => pageOfYear('findings', FINDING_SORTS, findingFilters),
    allOpen: () => pageOfYear('findings', FINDING_SORTS, findingFilters, allOpen),
    accountsOfYear: () => ['accounts', { ...range, from: random.pick(year) }],
    corrected: () => ['corrected', { ...range, ...random.pick([{}, ...findingFilters()]) }],
    claims: () => {
      const { owner, car } = anyLine();
      const filter = random.pick([{}, { status: 'unanswered' }, { claimant: owner }, { search: car }]);
      return ['claims', { road: ROAD, ...filter, limit: PAGE_ROWS }];
    },
    search: () => ['search', { ...random.pick(roadMonths).roadMonth, text: typed(anyLine().car) }],
    findCars: () => ['findCars', { text: typed(anyLine().car) }],
    timeline: () => {
      const { roadMonth, lines } = random.pick(roadMonths);
      return ['timeline', { car: random.pick(lines).car, month: roadMonth.month, replay: random.chance(50) }];
    },
    hire: () =>
      page(random.pick(SIDES), ['car', 'party', 'hours', 'cents', 'loadedHours', 'replayedDifference'], hireFilters),
    findings: () => page('findings', ['cents', 'hours', 'deadline', 'car', 'kind'], findingFilters),
    carsOnLine: () => {
      const { roadMonth, lines } = random.pick(roadMonths);
      const filter = random.pick([{}, {}, { owner: random.pick(lines).owner }, { connection: 'NS' }]);
      const order = { sort: random.pick(ON_LINE_SORTS), descending: random.chance(50) };
      const at = `${roadMonth.month}-${random.between(10, 28)}T12:00`;
      // Over 30,000 foreign cars are on line at any time.
      const offset = Object.keys(filter).length > 0 || random.chance(50) ? 0 : random.between(0, 30_000);
      return ['carsOnLine', { road: ROAD, at, ...filter, ...order, offset, limit: PAGE_ROWS }];
    },
    trends: () => ['trends', { ...range, state: random.pick(['all', 'live']) }],
    ddct: () => [
      'ddct',
      {
        ...range,
        list: 'periods',
        sort: random.pick(['start', 'car', 'hours', 'cents']),
        ...random.pick([{}, { mark: 'DSP8' }, { effect: 'saved' }, { party: 'NS' }]),
        limit: PAGE_ROWS,
      },
    ],
    summary: () => ['summary', random.pick(roadMonths).roadMonth],
  };
  const times = {};
  for (const [kind, question] of Object.entries(questions)) times[kind] = await timesOf(ledgerPath, question);
  await service.close();
  return times;
}
