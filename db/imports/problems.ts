import type { Problem } from '../../core/records/reading.ts';
import { column, type Database, type Page, pageParameters, statement } from '../file/database.ts';

export function insertProblem(db: Database, source: number, problem: Problem): void {
  statement(db, 'INSERT INTO derived_problem (source, line, json) VALUES (?, ?, ?)').run(
    source,
    problem.line,
    JSON.stringify(problem),
  );
}

export function problemsPage(db: Database, source: number, page: Page): { count: number; problems: Problem[] } {
  const [count = 0] = column<number>(db, 'SELECT count(*) FROM derived_problem WHERE source = ?', source);
  const sql =
    'SELECT json FROM derived_problem WHERE source = :source ORDER BY line, rowid LIMIT :limit OFFSET :offset';
  const problems = column<string>(db, sql, { source, ...pageParameters(page) }).map((json) => JSON.parse(json));
  return { count, problems };
}
