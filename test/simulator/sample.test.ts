import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectFindings, ledgerOf, ROAD_MONTH, SAMPLES } from './ledger.ts';
import { sample } from './sample.ts';

const { files, errors } = sample();

test('the committed samples are what the seed generates (else run `npm run samples`)', () => {
  const names = ['README.md', ...readdirSync(join(SAMPLES, 'month')).map((name) => `month/${name}`)];
  expect(names.sort()).toEqual([...files.keys()].sort());
  for (const [name, bytes] of files)
    expect(readFileSync(join(SAMPLES, name), 'latin1'), name).toBe(bytes.toString('latin1'));
});

test.each(['2026-04-20', '2031-01-01'])(
  'on %s the product finds exactly the errors planted in the sample month',
  async (today) => {
    const service = await ledgerOf([join(SAMPLES, 'month')], today);
    expectFindings((await service.call('findings', ROAD_MONTH)).findings, errors, today);
  },
);
