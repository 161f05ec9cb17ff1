import { type Database, insert, jsonColumn } from '../file/database.ts';

/** `step` is the place among the reclaim's steps of the one that issued the letter, so undoing it retires the letter. */
export function insertLetter(db: Database, reclaim: number, step: number, letter: object): void {
  insert(db, 'reclaim_letter', { reclaim, step, json: JSON.stringify(letter) });
}

export function findLetter<Letter>(db: Database, reclaim: number, step: number): Letter | undefined {
  const sql = 'SELECT json FROM reclaim_letter WHERE reclaim = ? AND step = ? ORDER BY id DESC LIMIT 1';
  return jsonColumn<Letter>(db, sql, reclaim, step)[0];
}
