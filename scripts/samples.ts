// Writes samples/ from the simulator's seed.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../test/simulator/files/index.ts';
import { sample } from '../test/simulator/sample.ts';

const folder = join(import.meta.dirname, '..', 'samples');
const { files, errors } = sample();
for (const name of ['month', 'next-month']) rmSync(join(folder, name), { recursive: true, force: true });
writeFiles(folder, files);
console.log(`Wrote ${files.size} files to ${folder}, with planted errors that raise ${errors.length} findings.`);
