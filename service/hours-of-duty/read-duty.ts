import { grouped } from '../../core/common/words.ts';
import { contentOf, type DutyRecord, employeeKey } from '../../core/hours-of-duty/record.ts';
import { dutyTable } from '../../core/hours-of-duty/table.ts';
import type { Problem, ReadSink } from '../../core/records/reading.ts';
import { TableWalk } from '../../core/tables/table-walk.ts';
import { type InputFile, RefusedFile } from '../files/input/index.ts';
import { soleTable } from '../files/input/read.ts';
import { readTable } from '../files/input/table.ts';
import type { TableSource } from '../files/input/table-source.ts';
import type { DutyFileProblem } from './types.ts';

/** The whole result is held in memory, and goes to the window in one reply. */
const MAX_ROWS = 100_000;

const unused = (): void => {};

async function employeeCells(source: TableSource, lines: Set<number>): Promise<Map<number, string>> {
  const found = new Map<number, string>();
  if (lines.size === 0) return found;
  const walk = new TableWalk(source.header);
  for await (const rows of source.rows()) {
    for (const row of rows) {
      const { cells } = walk.step(row);
      if (lines.has(row.line)) found.set(row.line, String(cells[walk.header.positions.get('employee') ?? -1] ?? ''));
    }
  }
  return found;
}

/** Finds the employee of each rejected row. If its cells may have shifted, the name must also appear in a valid row. */
async function attributed(source: TableSource, problems: Problem[], records: DutyRecord[]): Promise<DutyFileProblem[]> {
  const known = new Set(records.map(({ employee }) => employeeKey(employee)));
  const lines = new Set(problems.filter(({ rejected }) => rejected > 0).map(({ line }) => line));
  const cells = await employeeCells(source, lines);
  return problems.map((problem) => {
    const cell = problem.rejected > 0 ? cells.get(problem.line) : undefined;
    const isEmployeeReadable = problem.field !== undefined && problem.field !== 'employee';
    return { ...problem, employee: cell && (isEmployeeReadable || known.has(employeeKey(cell))) ? cell : null };
  });
}

/** A file's valid rows without repeats, and the problems in the others. Throws RefusedFile. */
export async function readDuty(file: InputFile): Promise<{ records: DutyRecord[]; problems: DutyFileProblem[] }> {
  const byContent = new Map<string, DutyRecord>();
  const problems: Problem[] = [];

  function checkRoom(): void {
    if (byContent.size + problems.length < MAX_ROWS) return;
    throw new RefusedFile(`The table is over the limit of ${grouped(MAX_ROWS)} rows. Split it by employee.`);
  }

  function problem(found: Problem): void {
    checkRoom();
    problems.push(found);
  }

  function take(record: DutyRecord): void {
    checkRoom();
    const content = contentOf(record);
    const first = byContent.get(content);
    if (!first) byContent.set(content, record);
    else problem({ line: record.line, rejected: 0, message: `The row repeats line ${first.line}, and counts once.` });
  }

  const source = await soleTable(file, dutyTable(take));
  const sink: ReadSink = { source: 0, problem, facts: unused, row: unused, kept: unused, envelope: unused };
  await readTable(source, sink);
  const records = [...byContent.values()];
  problems.sort((a, b) => a.line - b.line);
  return { records, problems: await attributed(source, problems, records) };
}
