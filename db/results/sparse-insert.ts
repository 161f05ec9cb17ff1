import { type Database, statement } from '../file/database.ts';

type Value = string | number | null;

/**
 * Gives a function that inserts rows of up to 52 columns. Binding a value takes most of an insert's time, and half of a
 * result's values are null or zero, so those are written into the SQL, with one statement for each pattern of them.
 */
export function sparseInsert(into: string): (db: Database, ...values: Value[]) => void {
  const known = new Map<number, Map<number, string>>();
  return (db, ...values) => {
    const bound: Value[] = [];
    let nulls = 0;
    let zeros = 0;
    for (const value of values) {
      nulls = nulls * 2 + Number(value === null);
      zeros = zeros * 2 + Number(value === 0);
      if (value !== null && value !== 0) bound.push(value);
    }
    const byZeros = known.get(nulls) ?? new Map<number, string>();
    let sql = byZeros.get(zeros);
    if (sql === undefined) {
      sql = `INSERT INTO ${into} VALUES (${values.map((value) => (value === null || value === 0 ? String(value) : '?'))})`;
      known.set(nulls, byZeros.set(zeros, sql));
    }
    statement(db, sql).run(...bound);
  };
}
