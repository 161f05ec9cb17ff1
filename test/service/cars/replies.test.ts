import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { carMark, carNumber } from '../../../core/common/car.ts';
import { groupBy } from '../../../core/common/lists.ts';
import { formatTime, hourOf } from '../../../core/common/time.ts';
import { eventCode } from '../../../core/records/event-codes.ts';
import { four, read } from '../../core/train2/feeds.ts';
import { ROAD_MONTH, ROOT, scratchLedger } from '../../support/scratch.ts';

const MONTH = join(ROOT, 'samples', 'month');
const NAMES = readdirSync(MONTH);
const FACTS = NAMES.filter((name) => name.endsWith('.txt')).flatMap(
  (name) => read(readFileSync(join(MONTH, name), 'latin1')).facts,
);
const CITY = 'SOMEWHERE        IL';

const digits = (at, count) =>
  formatTime(at)
    .replace(/\D/g, '')
    .slice(2, 2 + count);
const roads = (from, to) => `FR-${from.padEnd(4)}-TO-${to.padEnd(4)}`;
const hours = (start, end) => String(end ? Math.max(0, hourOf(end) - hourOf(start)) : 0).padStart(3, '0');

function interchange({ from, to, status, at, side }, code) {
  return `+${side === 'receipt' ? 'ICHR' : 'ICHD'}-${roads(from, to)}-${status}-AT-${digits(at, 8)}-${code} -${CITY}`;
}

const lcsRecords = (fact) => (fact.kind === 'advice' && fact.code !== 'H' ? interchange(fact, fact.code) : []);

function eventRecords(fact) {
  const { kind, at, start, endA, endB } = fact;
  if (kind === 'report' || kind === 'overruled') return interchange(fact, kind === 'report' ? ' ' : 'I');
  if (kind === 'movement')
    return `+${eventCode(fact.event)}-ON-${fact.road.padEnd(4)}-${fact.status}-AT-${digits(at, 8)}-AT-${CITY}`;
  if (kind !== 'transfer' || fact.type === 96 || fact.action === 'delete') return [];
  const parts = `${hours(start, endA)}-${fact.statusB ?? ' '}-${hours(endA, endB)}`;
  return `+CH${fact.type}-${roads(fact.holder, fact.responsible)}-${fact.statusA}-ON-${digits(start, 10)}-AT-${CITY}-${parts}`;
}

/** One message that answers a query about every car, sent to an office of its own so that no numbers go missing. */
function reply(number, query, recordsOf) {
  const groups = [...groupBy(FACTS, ({ car }) => car)].map(([car, facts], index) => [
    `*${four(index + 1)}${carMark(car).padEnd(4)}${String(carNumber(car)).padStart(10, '0')}${query}`,
    ...facts.flatMap(recordsOf),
  ]);
  return [`#RRDC    ${four(number)}REPLY872604200600PVRRASKS/`, ...groups.flat(), `$${four(groups.length)}EOM`].join(
    '\n',
  );
}

const REPLIES = { 'q41.txt': reply(1, 'Q41', lcsRecords), 'q57.txt': reply(2, 'Q57', eventRecords) };

async function resultsOf(ledger) {
  const [payables, receivables, { findings }] = await Promise.all(
    ['payables', 'receivables', 'findings'].map((name) => ledger.call(name, ROAD_MONTH)),
  );
  return {
    lines: [...payables.lines, ...receivables.lines].map(
      ({ car, payer, hours, cents }) => `${car} ${payer} ${hours} ${cents}`,
    ),
    findings: findings.map(({ kind, car, hours, cents }) => `${kind} ${car} ${hours} ${cents}`).sort(),
  };
}

test('replies that repeat the whole sample month change no amount and no finding', async () => {
  const ledger = scratchLedger({ today: '2026-04-20' });
  await ledger.call('import', { paths: [MONTH] });
  const before = await resultsOf(ledger);
  const imported = await ledger.importFiles(REPLIES);
  expect([imported.rejected, imported.added > 5000]).toEqual([0, true]);
  expect(await resultsOf(ledger)).toEqual(before);
});

test("replies make good a week of Railinc's messages that the ledger lacks", async () => {
  const [whole, short] = [scratchLedger({ today: '2026-04-20' }), scratchLedger({ today: '2026-04-20' })];
  await whole.call('import', { paths: [MONTH] });
  await short.call('import', { paths: [MONTH], except: [join(MONTH, 'railinc-2026-03-13.txt')] });
  const expected = await resultsOf(whole);
  expect((await resultsOf(short)).lines).not.toEqual(expected.lines);
  await short.importFiles(REPLIES);
  // The week also held the denial of this offer, and Railinc files no denials. Its numbers stay missing.
  const findings = [...expected.findings, 'missing-message null 0 0', 'rule15-missing GOEM 1247 37 3145'].sort();
  expect(await resultsOf(short)).toEqual({ ...expected, findings });
});
