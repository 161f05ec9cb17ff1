import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createService, type Service } from '../../../../../service/index.ts';
import { seededRandom } from '../../../../simulator/random.ts';
import { type Mutant, mutantOf } from './mutations.ts';
import { loadOriginals, SAMPLES_PATH } from './originals.ts';

export interface Trial {
  seed: number;
  outcome: 'clean' | 'rejections' | 'refused' | 'failed';
  /** What went wrong, and where the file was left. */
  failure?: string;
}

/** Cases share a ledger so that repeats occur, and it is renewed so that they stay quick. */
const CASES_PER_LEDGER = 50;

async function importMutant(service: Service, path: string, mutant: Mutant): Promise<Trial['outcome']> {
  const { added, repeated, rejected, files } = await service.call('import', { paths: [path] });
  if (files.some((file) => file.rejected > 0 && file.problems.length === 0)) throw new Error('No cause was given.');
  const count = added + repeated + rejected;
  if (files.some((file) => file.kind === 'unknown')) {
    if (count !== 1 || rejected !== 1) throw new Error('A refused file must count as one rejected record.');
    const cause = files[0]?.problems[0]?.message ?? '';
    if (mutant.isKnowable && !cause.includes('over the limit'))
      throw new Error(`Refused with a whole header: ${cause}`);
    return 'refused';
  }
  if (Math.min(added, repeated) < 0 || count < mutant.fewestRecords || count > mutant.mostRecords) {
    const counts = `${added} added, ${repeated} repeated and ${rejected} rejected`;
    throw new Error(`${counts}, of ${mutant.fewestRecords} to ${mutant.mostRecords} records.`);
  }
  return rejected > 0 ? 'rejections' : 'clean';
}

/** Imports one damaged file for each seed. The file of a failed case stays in the folder. */
export async function* fuzz(folder: string, firstSeed: number, cases: number): AsyncGenerator<Trial> {
  const originals = await loadOriginals();
  const ledgerPath = join(folder, 'fuzz.carhire');
  const endSeed = firstSeed + cases;
  for (let seed = firstSeed; seed < endSeed; ) {
    const service = createService({ ledgerPath, today: '2026-04-10', samplesPath: SAMPLES_PATH });
    for (const end = Math.min(endSeed, seed + CASES_PER_LEDGER); seed < end; seed += 1) {
      const mutant = mutantOf(originals, seededRandom(seed));
      const path = join(folder, `seed-${seed}`);
      writeFileSync(path, mutant.bytes);
      try {
        const outcome = await importMutant(service, path, mutant);
        rmSync(path);
        yield { seed, outcome };
      } catch (error) {
        yield { seed, outcome: 'failed', failure: `${path}, from ${mutant.name}: ${error}` };
      }
    }
    await service.close();
    rmSync(ledgerPath);
  }
}
