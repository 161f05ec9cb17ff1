// Keeps the documentation true: its links, source paths, commands and dollar figures.
import { cpSync, existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from './support/command.ts';
import { ROAD_MONTH, ROOT, scratchLedger } from './support/scratch.ts';

const PAGES = globSync(['README.md', 'samples/README.md', 'docs/**/*.md'], { cwd: ROOT });
const SOURCE_PATH = /(?<![\w./-])(?:core|db|service|cli|electron|renderer|scripts|test|samples|docs|\.ci)\/[\w./*-]*/g;

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const withoutCodeBlocks = (page) => read(page).replace(/^ *```.*?^ *```/gms, '');

/** The anchors that GitHub gives a page's headings. */
function anchors(page) {
  return matches(withoutCodeBlocks(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function linkWorks(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor));
}

test.each(PAGES)('the links, source paths and npm scripts in %s exist', (page) => {
  const { scripts } = JSON.parse(read('package.json'));
  const links = matches(withoutCodeBlocks(page), /\]\((?!https?:)(.+?)\)/g);
  const paths = matches(withoutCodeBlocks(page), /`(.+?)`/g).flatMap((code) => matches(code, SOURCE_PATH));
  expect([
    ...links.filter((link) => !linkWorks(page, link)),
    ...paths.filter((path) => globSync(path, { cwd: ROOT }).length === 0),
    ...matches(read(page), /npm run ([\w:-]+)/g).filter((name) => !(name in scripts)),
  ]).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.filter((page) => page.startsWith('docs') && !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('no page runs a TypeScript file with node, which Node 20 cannot do', () => {
  expect(PAGES.flatMap((page) => matches(read(page), /\bnode \S+\.ts\b/g))).toEqual([]);
});

test('every carhire example runs as written', () => {
  const { folder, run } = commandIn({});
  cpSync(join(ROOT, 'samples'), join(folder, 'samples'), { recursive: true });
  // The page on installing makes the ledger that the others use.
  const examples = [...new Set([join('docs', 'install.md'), ...PAGES])].flatMap((page) =>
    matches(read(page), /^carhire ([^#\n]+)/gm),
  );
  expect(examples[0]).toMatch(/^import /);
  for (const example of examples) {
    const { status, stderr } = run(...matches(example, /"(.*?)"|\S+/g));
    // The sample has planted faults, and switches that are too late to report.
    expect(status, `carhire ${example}\n${stderr}`).toBe(/^(inspect|write) /.test(example) ? 1 : 0);
  }
}, 300_000);

test('the dollar figures of the worked month are those of the sample', async () => {
  const { call, importFiles } = scratchLedger({ today: '2026-04-20' });
  await call('import', { paths: [join(ROOT, 'samples', 'month')] });
  const { payables, receivables } = await call('summary', ROAD_MONTH);
  const { recoverCents, oweCents, findings, routine } = await call('findings', ROAD_MONTH);
  const payable = async (car) => (await call('payables', { ...ROAD_MONTH, search: car })).lines[0];
  const [overpaid, damaged, switched] = ['TTZX 861060', 'KLRR 1372', 'GOEM 1648'].map((car) =>
    findings.find((finding) => finding.car === car),
  );
  const { claims } = await call('claims', { road: ROAD_MONTH.road });
  const shownClaims = ['HSNR 25118', 'PVRR 1071'].map((car) => claims.find((claim) => claim.car === car));
  const overpaidLine = await payable('TTZX 861060');
  await call('gather', { ...ROAD_MONTH, selection: { ids: [overpaid.id, damaged.id] } });
  const { reclaims } = await call('reclaims', { road: ROAD_MONTH.road });
  await importFiles({
    'rate.csv': 'mark,from_number,to_number,loaded_hour_rate,empty_hour_rate\nCVE,364,364,0.47,0.39\n',
  });

  const printed = matches(read('docs/guide.md'), /\$([\d,]+\.\d\d)/g).map((text) => Number(text.replace(/\D/g, '')));
  expect(printed).toEqual([
    payables.totalCents,
    receivables.totalCents,
    recoverCents,
    oweCents,
    receivables.unconfirmedCents,
    overpaidLine.statementCents,
    overpaidLine.cents,
    overpaid.cents,
    damaged.cents,
    switched.cents,
    reclaims[0].cents + reclaims[1].cents,
    routine[0].recoverCents,
    ...shownClaims.flatMap(({ cents, validCents }) => [cents, validCents]),
    (await payable('CVE 364')).cents,
    (await call('summary', ROAD_MONTH)).payables.totalCents,
  ]);
});
