// npm run bench -- [--runs N] [--only million,replay,edit,findings,scale,year,payment,short,preview] [--folder KEPT]
import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMS } from '../support/long-statement.ts';
import { previewTimes } from './preview.ts';
import { findingPageTimes, queryTimes } from './queries.ts';
import { baseline, carhire, median, reconcile, removeLedger } from './runs.ts';
import { ROAD, Traffic, writeRates } from './traffic.ts';

const { values: options } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, only: { type: 'string' }, folder: { type: 'string' } },
});
const root = options.folder ?? mkdtempSync(join(tmpdir(), 'carhire-bench-'));
const FEED = ['advices.txt', 'rates.csv'];
const seconds = (value) => `${value.toFixed(value < 10 ? 2 : 1)} s`;

function row(work, measured, target, isMet) {
  console.log(`| ${work} | ${measured} | ${target} | ${isMet ? 'Yes' : 'No'} |`);
}

function ratioRow(work, time, base, baseName, most) {
  row(
    work,
    `${seconds(time)}, ${(time / base).toFixed(2)} times ${baseName} ${seconds(base)}`,
    `${most} times`,
    time <= most * base,
  );
}

function repeat(run) {
  return Array.from({ length: Number(options.runs) }, run);
}

function folderWith(name, fill) {
  const folder = join(root, name);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'rates.csv'))) fill((file) => join(folder, file));
  writeRates(join(folder, 'rates.csv'));
  return folder;
}

/** March's advices, ten to a car. */
function march(advices, withReports = false) {
  return folderWith(`march-${advices}${withReports ? '-reports' : ''}`, (at) =>
    new Traffic(advices / 10, '2026-03-01').write(at('advices.txt'), {
      advices,
      days: 31,
      reportPath: withReports && at('reports.txt'),
    }),
  );
}

function fromNothing(folder, files = FEED, more = {}) {
  removeLedger(folder, 'bench.carhire');
  return reconcile(folder, files, more);
}

/** The two take turns, so that a busy spell on the machine falls on both. */
function besideBaseline(folder, files) {
  const pairs = repeat(() => ({ base: baseline(folder), product: fromNothing(folder, files) }));
  const wrong = pairs.find(({ base, product }) => base.hours !== product.hours);
  if (wrong) throw new Error(`The baseline gives ${wrong.base.hours} hours and the product ${wrong.product.hours}.`);
  return { base: median(pairs.map(({ base }) => base)), products: pairs.map(({ product }) => product) };
}

function memoryRow(work, runs, most) {
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  row(work, `${Math.round(megabytes)} MB`, `${most.toLocaleString('en-US')} MB`, megabytes < most);
}

function million() {
  const folder = march(1_000_000);
  const { base, products } = besideBaseline(folder, FEED);
  ratioRow('A million advices, from file to reports', median(products), base, "the baseline's", 0.7);
  memoryRow('Its peak memory', products, 1000);
  const [ledger, feed] = ['bench.carhire', 'advices.txt'].map((name) => statSync(join(folder, name)).size / 2 ** 20);
  row(
    "Its ledger's size",
    `${Math.round(ledger)} MB, ${(ledger / feed).toFixed(2)} times the feed's`,
    '4 times',
    ledger <= 4 * feed,
  );
}

function replay() {
  const { base, products } = besideBaseline(march(1_000_000, true), [...FEED, 'reports.txt']);
  ratioRow('The same with two million event reports, replayed', median(products), base, "the baseline's", 2);
}

/** Each edit is a file of one row, imported into a month that has been computed and has a statement of every car. */
function edit() {
  const folder = march(1_000_000);
  const ledger = ['--ledger', 'bench.carhire'];
  const afterImporting = (name, ...lines) => {
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
    const imported = carhire(folder, 'import', name, ...ledger);
    const { seconds, json } = carhire(folder, 'summary', '--road', ROAD, '--month', '2026-03', ...ledger);
    return { seconds: imported.seconds + seconds, json };
  };
  fromNothing(folder);
  const header = 'car,payer,month,hours,amount';
  const { lines } = carhire(folder, 'payables', '--road', ROAD, '--month', '2026-03', ...ledger).json;
  const paid = lines.map(({ car, hours, cents }) => [car, ROAD, '2026-03', hours, (cents / 100).toFixed(2)].join());
  let { json: before } = afterImporting('paid.csv', header, paid.slice(Number(options.runs)).join('\n'));
  const edited = (...file) => {
    const { seconds, json } = afterImporting('edit.csv', ...file);
    if (json.findings.count === before.findings.count) throw new Error(`No finding came or went with ${file[1]}.`);
    before = json;
    return seconds;
  };
  const runs = repeat((_, run) => ({
    base: baseline(folder).seconds,
    line: edited(header, paid[run]),
    rate: edited('mark,loaded_hour_rate,empty_hour_rate', `${lines.at(-1 - 500 * run).owner},1.25,1.10`),
  }));
  const base = median(runs, 'base');
  ratioRow(
    "One changed rate in that month, and the month's totals",
    median(runs, 'rate'),
    base,
    "the baseline's",
    0.15,
  );
  ratioRow("One more statement line, and the month's totals", median(runs, 'line'), base, "the baseline's", 0.15);
}

function pageRow(work, { time, slowest }) {
  row(work, `${Math.round(time)} ms; the slowest, ${Math.round(slowest)} ms`, '100 ms', time < 100);
}

async function findings() {
  const folder = march(1_000_000);
  const { count } = fromNothing(folder, ['advices.txt']).json.findings;
  const times = await findingPageTimes(join(folder, 'bench.carhire'), count);
  pageRow(`A page of ${count.toLocaleString('en-US')} findings, from the million advices with no rates`, times);
}

function scale() {
  const [small, large] = [500_000, 5_000_000].map((advices) => repeat(() => fromNothing(march(advices))));
  ratioRow('Five million advices', median(large), median(small), "half a million's", 12);
  memoryRow('Their peak memory', large, 1500);
}

function copyToDisk(from, to) {
  copyFileSync(from, to);
  const file = openSync(to, 'r+');
  fsyncSync(file);
  closeSync(file);
}

async function year() {
  const months = Array.from({ length: 12 }, (_, index) =>
    new Date(Date.UTC(2025, 3 + index)).toISOString().slice(0, 7),
  );
  const folder = folderWith('year', (at) => {
    const traffic = new Traffic(100_000, '2025-04-01');
    for (const month of months) {
      const days = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
      traffic.write(at(`${month}.txt`), { advices: 500_000, days });
      traffic.writeIncidents(at(`${month}-ddct.txt`), 250);
    }
    traffic.write(at('day.txt'), { advices: 30_000, days: 1 });
  });
  removeLedger(folder, 'year.carhire');
  carhire(
    folder,
    'import',
    'rates.csv',
    ...months.flatMap((month) => [`${month}.txt`, `${month}-ddct.txt`]),
    '--ledger',
    'year.carhire',
  );
  // Every month has been looked at, so every month has stored results to keep right.
  for (const month of [...months, '2026-04'])
    carhire(folder, 'summary', '--road', ROAD, '--month', month, '--ledger', 'year.carhire');

  const oneDay = () => {
    const roadMonth = ['--road', ROAD, '--month', '2026-04', '--ledger', 'bench.carhire'];
    const steps = [
      carhire(folder, 'import', 'day.txt', '--ledger', 'bench.carhire'),
      carhire(folder, 'summary', ...roadMonth),
    ];
    return { seconds: steps[0].seconds + steps[1].seconds };
  };
  const empty = repeat(() => {
    removeLedger(folder, 'bench.carhire');
    carhire(folder, 'import', 'rates.csv', '--ledger', 'bench.carhire');
    return oneDay();
  });
  const full = repeat(() => {
    removeLedger(folder, 'bench.carhire');
    copyToDisk(join(folder, 'year.carhire'), join(folder, 'bench.carhire'));
    return oneDay();
  });
  const allowed = 2 * median(empty) + 1;
  const measured = `${seconds(median(full))}; ${seconds(median(empty))} into an empty ledger`;
  row(
    "30,000 more into twelve months of 500,000, and that month's totals",
    measured,
    seconds(allowed),
    median(full) <= allowed,
  );

  const titles = {
    timeline: "a car's timeline",
    hire: 'a page of hire',
    findings: 'a page of findings',
    hireOfYear: "a page of the year's hire",
    hireOfYearByAmount: "a page of the year's hire, by amount or hours",
    hireOfYearByAnything: "a page of the year's hire, by any column",
    findingsOfYear: "a page of the year's findings",
    allOpen: 'a page of All open',
    accountsOfYear: 'the accounts over a range',
    corrected: "the year's corrected findings",
    claims: 'a page of claims received',
    search: 'a search for roads, claims and runs',
    findCars: 'a search for cars',
    carsOnLine: 'a page of cars on line',
    ddct: "a page of the year's DDCT periods",
    trends: "the year's trends",
    summary: "the month's summary",
  };
  for (const [kind, times] of Object.entries(
    await queryTimes(join(folder, 'bench.carhire'), months.slice(-3), months.slice(-12)),
  ))
    pageRow(`On that ledger, ${titles[kind]}`, times);
}

function short() {
  const time = median(repeat(() => fromNothing(march(3000))));
  row("A short line's 3,000 advices, whole command", seconds(time), '1 s', time < 1);
}

async function preview() {
  mkdirSync(root, { recursive: true });
  for (const form of FORMS) {
    const { windowMs, pageMs, editMs, openMs, wholeMs } = await previewTimes(root, form);
    const processor = `${Math.round(editMs)} ms an edit in the service and ${Math.round(pageMs)} ms in the page, ${seconds(openMs / 1000)} to open, ${seconds(wholeMs / 1000)} for the totals`;
    row(
      `An edit to the mapping of 200,000 lines, ${form}`,
      `${Math.round(windowMs)} ms in the window. Processor: ${processor}`,
      '300 ms',
      windowMs <= 300,
    );
  }
}

/** Three cars in four are foreign, and each of those is a line. */
function payment() {
  const folder = march(1_340_000);
  const roadMonth = ['--road', ROAD, '--month', '2026-03', '--ledger', 'bench.carhire'];
  const pairs = repeat(() => {
    removeLedger(folder, 'bench.carhire');
    carhire(folder, 'import', ...FEED, '--ledger', 'bench.carhire');
    const computing = carhire(folder, 'summary', ...roadMonth).seconds;
    const { seconds, json } = carhire(folder, 'settle', ...roadMonth, '--post', '--reason', 'Benchmark');
    return { computing, seconds, lines: json.lines.length };
  });
  const work = `A run of ${pairs[0].lines.toLocaleString('en-US')} lines, drafted and posted`;
  ratioRow(work, median(pairs), median(pairs, 'computing'), "the month's computing,", 1);
}

const PARTS = { million, replay, edit, findings, scale, year, payment, short, preview };
try {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
  );
  console.log('| Work | Measured | Target, at most | Met |\n|---|---|---|---|');
  for (const name of options.only?.split(',') ?? Object.keys(PARTS)) await PARTS[name]();
} finally {
  if (!options.folder) rmSync(root, { recursive: true, force: true });
}
