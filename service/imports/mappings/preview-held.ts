// The mapping editor's file. It is opened once, and each edit is answered first for its top and then for all of it.
import { z } from 'zod';
import type { AppliedMapping } from '../../../core/tables/mappings/mapping.ts';
import { text } from '../../runtime/arguments.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { Task } from '../../runtime/task.ts';
import type { Workspace } from '../../runtime/workspace.ts';
import { chosenFile, chosenInput, copyInMemory, withProgress } from './chosen-file.ts';
import { ForeignFile } from './grid.ts';
import { namingFile, offerFor, readingOf } from './preview.ts';
import { amongFirstLines } from './preview-lines.ts';
import { PacedWork } from './preview-pacing.ts';
import { KeptRows } from './preview-rows.ts';
import { answers, draft } from './schema.ts';
import type { EditPreview, OpenedPreview } from './types.ts';

/** `serve` may have the editor open in more than one tab. */
const MOST_HELD = 2;
const DATES_UNDECIDED =
  'The first lines do not settle whether dates have the month or the day first. The rest of the file may.';

class HeldFile {
  readonly #foreign: ForeignFile;
  readonly #rows = new KeptRows();
  #check: { key: string; work: PacedWork<EditPreview> } | undefined;

  constructor(foreign: ForeignFile) {
    this.#foreign = foreign;
  }

  get name(): string {
    return this.#foreign.file.name;
  }

  async quick(applied: AppliedMapping): Promise<EditPreview> {
    const { mapping } = applied;
    let isWhole = true;
    const reading = await readingOf(this.#foreign, applied, async (grid) => {
      const first = await this.#rows.first(grid, mapping.layout);
      isWhole = first.isWhole;
      return { ...grid, rows: () => [first.rows], isPartial: !isWhole };
    });
    if (isWhole) return { ...reading, mapping, isWhole };
    // Totals and the question about dates are statements about the whole file, so they wait for it.
    const faults = reading.asksDateOrder ? [DATES_UNDECIDED] : reading.faults;
    const lines = amongFirstLines(reading.lines);
    return { mapping, isWhole, lines, lineCount: reading.lineCount, faults, asksDateOrder: false, totals: null };
  }

  /** Does a little more of the check, and starts over if the mapping is not the last call's. */
  check(applied: AppliedMapping): Promise<EditPreview | null> {
    const { mapping } = applied;
    const key = JSON.stringify(applied);
    const read = async (pause: () => Promise<void>): Promise<EditPreview> => {
      const reading = await readingOf(this.#foreign, applied, (grid) => ({
        ...grid,
        rows: () => this.#rows.all(grid, mapping.layout, pause),
      }));
      return { ...reading, mapping, isWhole: true };
    };
    if (this.#check?.key !== key) this.#check = { key, work: new PacedWork(read) };
    return this.#check.work.advance();
  }
}

const held = new WeakMap<Workspace, Map<string, HeldFile>>();

export const heldId = z.strictObject({ id: text });
export const openPreviewArgs = chosenFile.extend(heldId.shape);
export const editArgs = heldId.extend({ mapping: draft, answers: answers.default({}) });

export function closePreview({ id }: z.output<typeof heldId>, _: Task, workspace: Workspace): { closed: boolean } {
  return { closed: held.get(workspace)?.delete(id) ?? false };
}

export async function openPreview(
  ledger: Ledger,
  args: z.output<typeof openPreviewArgs>,
  task: Task,
  workspace: Workspace,
): Promise<OpenedPreview> {
  closePreview(args, task, workspace);
  let source = withProgress(await chosenInput(args), task);
  return namingFile(source.name, async () => {
    const foreign = await ForeignFile.open({ ...source, open: () => source.open() });
    const offer = await offerFor(ledger, foreign);
    const file = new HeldFile(foreign);
    const preview = await file.quick({ mapping: offer.mapping, answers: args.answers ?? {} });
    // An upload is deleted when this call ends. The copy comes last, so that a bad file is refused without it.
    source = await copyInMemory(source);
    held.set(workspace, new Map([...(held.get(workspace) ?? []), [args.id, file] as const].slice(-MOST_HELD)));
    return { ...offer, ...preview };
  });
}

/** Makes a call that tries a mapping on a file that `openPreview` holds. */
function onHeldFile<Reply>(
  run: (file: HeldFile, applied: AppliedMapping) => Promise<Reply>,
): (args: z.output<typeof editArgs>, task: Task, workspace: Workspace) => Promise<Reply> {
  return ({ id, ...applied }, _, workspace) => {
    const file = held.get(workspace)?.get(id);
    if (!file) throw new Refusal('not-found', 'The file is no longer open for mapping. Open it again.');
    return namingFile(file.name, () => run(file, applied));
  };
}

export const previewEdit = onHeldFile((file, applied) => file.quick(applied));
export const checkEdit = onHeldFile(async (file, applied) => ({ whole: await file.check(applied) }));
