import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase } from '../../db/file/open.ts';
import { ROOT, scratchFolder } from '../support/scratch.ts';

// A corrected mileage table logs an entry for every car.
test('the log prints more entries than a function can take as arguments', () => {
  const path = join(scratchFolder(), 'test.carhire');
  const db = openDatabase(path, true);
  db.exec(`WITH RECURSIVE entry (number) AS (SELECT 1 UNION ALL SELECT number + 1 FROM entry WHERE number < 200000)
    INSERT INTO log (at, user, action, detail, hash)
    SELECT '2026-04-10T08:30:00.000Z', 'ann', 'row replaced', number, '' FROM entry`);
  db.close();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'cli', 'main.ts'), 'log', '--ledger', path],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  expect([status, stderr]).toEqual([0, '']);
  const lines = stdout.trimEnd().split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([200_000, '2026-04-10 08:30 UTC  ann  row replaced: 1']);
});
