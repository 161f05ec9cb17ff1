// What the window asks of the service, each question a new one.
import { createService } from '../../service/index.ts';
import { seededRandom } from '../simulator/random.ts';
import { percentile, TODAY } from './runs.ts';
import { ROAD } from './traffic.ts';

const ASKED_OF_EACH = 60;
const PAGE_ROWS = 200;

/** The 95th percentile of each kind of question, in milliseconds. */
export async function queryTimes(ledgerPath, months, year) {
  const random = seededRandom(2);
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
  const page = (name, sorts, filters) => {
    const { roadMonth, lines, counts } = random.pick(roadMonths);
    const filter = random.chance(50) ? {} : random.pick(filters(random.pick(lines)));
    const offset = Object.keys(filter).length > 0 || random.chance(50) ? 0 : random.between(0, counts[name]);
    return [
      name,
      { ...roadMonth, ...filter, sort: random.pick(sorts), descending: random.chance(50), offset, limit: PAGE_ROWS },
    ];
  };
  const range = { road: ROAD, from: year[0], to: year.at(-1) };
  for (const name of ['payables', 'receivables', 'findings']) await service.call(name, { ...range, limit: 0 });
  const pageOfYear = (names, sorts) => [
    random.pick(names),
    {
      ...range,
      sort: random.pick(sorts),
      descending: random.chance(50),
      offset: random.pick([0, 0, 200, 2000]),
      limit: PAGE_ROWS,
    },
  ];
  const questions = {
    hireOfYear: () => pageOfYear(['payables', 'receivables'], ['car', 'party', 'month']),
    hireOfYearByAmount: () => pageOfYear(['payables', 'receivables'], ['cents', 'hours']),
    findingsOfYear: () => pageOfYear(['findings'], ['cents', 'deadline', 'month', 'car']),
    timeline: () => {
      const { roadMonth, lines } = random.pick(roadMonths);
      return ['timeline', { car: random.pick(lines).car, month: roadMonth.month, replay: random.chance(50) }];
    },
    hire: () =>
      page(
        random.pick(['payables', 'receivables']),
        ['car', 'party', 'hours', 'cents', 'loadedHours', 'replayedDifference'],
        (line) => [
          { party: line.owner },
          { party: 'NS' },
          { search: line.owner.slice(0, random.between(1, 3)) },
          { search: line.car.split(' ')[1] },
          { differingOnly: true },
          { compare: true },
        ],
      ),
    findings: () =>
      page('findings', ['cents', 'hours', 'deadline', 'car', 'kind'], () => [
        { kind: 'broken-chain' },
        { counterparty: 'NS' },
        { state: 'open' },
      ]),
    carsOnLine: () => {
      const { roadMonth, lines } = random.pick(roadMonths);
      const filter = random.pick([{}, {}, { owner: random.pick(lines).owner }, { connection: 'NS' }]);
      const order = { sort: random.pick(['cents', 'since', 'centsPerDay', 'car']), descending: random.chance(50) };
      const at = `${roadMonth.month}-${random.between(10, 28)}T12:00`;
      return ['carsOnLine', { road: ROAD, at, ...filter, ...order, limit: PAGE_ROWS }];
    },
    trends: () => ['trends', { road: ROAD, from: months[0], to: months.at(-1) }],
    ddct: () => [
      'ddct',
      {
        road: ROAD,
        from: months[0],
        to: months.at(-1),
        list: 'periods',
        sort: random.pick(['start', 'car', 'hours', 'cents']),
        ...random.pick([{}, { mark: 'SHP8' }, { effect: 'saved' }, { party: 'NS' }]),
        limit: PAGE_ROWS,
      },
    ],
    summary: () => ['summary', random.pick(roadMonths).roadMonth],
  };
  const times = {};
  for (const [kind, question] of Object.entries(questions)) {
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
    times[kind] = percentile(taken, 0.95);
  }
  await service.close();
  return times;
}
