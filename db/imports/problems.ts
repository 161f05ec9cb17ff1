import type { Problem } from '../../core/records/reading.ts';
import { column, type Database, insert, jsonColumn, type Page, pageParameters } from '../file/database.ts';

export function insertProblem(db: Database, source: number, problem: Problem): void {
  insert(db, 'derived_problem', { source, line: problem.line, json: JSON.stringify(problem) });
}

export function problemsPage(db: Database, source: number, page: Page): { count: number; problems: Problem[] } {
  const [count = 0] = column<number>(db, 'SELECT count(*) FROM derived_problem WHERE source = ?', source);
  const sql =
    'SELECT json FROM derived_problem WHERE source = :source ORDER BY line, rowid LIMIT :limit OFFSET :offset';
  const problems = jsonColumn<Problem>(db, sql, { source, ...pageParameters(page) });
  return { count, problems };
}
