import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { renameFile } from '../service/files/disk.ts';
import { type LedgerChoice, ledgerChoice } from './ledger-choice.ts';

const MOST_RECENT = 10;
export const ZOOM_LEVELS = { least: -3, most: 4, step: 0.5 };

const size = z.int().positive();

/** A value that cannot be read is forgotten, and the others are kept. */
const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: size, height: size }).nullable().catch(null),
  maximized: z.boolean().catch(false),
  zoomLevel: z.number().min(ZOOM_LEVELS.least).max(ZOOM_LEVELS.most).catch(0),
  /** Newest first. */
  recent: z.array(ledgerChoice).catch([]),
});

type Values = z.infer<typeof schema>;

/** What the window remembers from one launch to the next. Nothing here is worth an error message. */
export class Preferences {
  readonly #path: string;
  #values: Values;

  constructor(path: string) {
    this.#path = path;
    try {
      this.#values = schema.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      this.#values = schema.parse({});
    }
  }

  get values(): Readonly<Values> {
    return this.#values;
  }

  change(changes: Partial<Values>): void {
    this.#values = { ...this.#values, ...changes };
    try {
      writeFileSync(`${this.#path}.part`, JSON.stringify(this.#values, null, 2));
      renameFile(`${this.#path}.part`, this.#path);
    } catch (error) {
      console.error(`The window's preferences were not saved: ${error}`);
    }
  }

  addRecent(ledger: LedgerChoice): void {
    const others = this.#values.recent.filter(({ path }) => path !== ledger.path);
    this.change({ recent: [ledger, ...others].slice(0, MOST_RECENT) });
  }
}
