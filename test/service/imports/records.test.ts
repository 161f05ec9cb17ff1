import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROAD_MONTH, ROOT, scratchLedger } from '../../support/scratch.ts';
import { exporter } from '../exports/readers.ts';

const SAMPLE = join(ROOT, 'samples', 'month');

test('a quoted record is the cited line of the file, a detail comes with its group, and no statement reads as a feed', async () => {
  const ledger = scratchLedger({ today: '2026-04-20' });
  await ledger.call('import', { paths: [SAMPLE] });
  const { reclaims } = await ledger.call('gather', { ...ROAD_MONTH, selection: { direction: 'recover' } });
  const paths = [];
  let details = 0;
  for (const { number } of reclaims) {
    const [rows] = Object.values(await exporter(ledger).sheets({ report: 'reclaim', number }));
    for (const { evidence, records } of rows.filter(({ car, evidence }) => car && evidence)) {
      const expected = evidence.split('; ').flatMap((cited) => {
        const [file, line] = cited.split(':');
        const above = readFileSync(join(SAMPLE, file), 'utf8').split(/\r?\n/).slice(0, Number(line));
        if (!above.at(-1).startsWith('+')) return `${cited}  ${above.at(-1)}`;
        details += 1;
        return [above.findLast((text) => text.startsWith('*')), above.at(-1)].map((text) => `${cited}  ${text}`);
      });
      expect(records.split('\n')).toEqual(expected.map((text) => text.trimEnd()));
    }
    paths.push(await exporter(ledger).save({ report: 'reclaim', number }, `${number}.csv`));
  }
  const { files } = await ledger.call('import', { paths });
  expect(files.map(({ kind }) => kind)).toEqual(paths.map(() => 'unknown'));
  expect(details).toBeGreaterThan(0);
});
