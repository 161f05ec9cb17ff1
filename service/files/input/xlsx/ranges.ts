/** Rows count from 1, as lines do, and columns from 0, as a row's cells do. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const ADDRESS = /^\$?([A-Z]{1,3})\$?(\d{1,10})?$/i;

/** The row and column of `B7`. Some programs write only the column, which gives row 0. */
export function placeOf(address: string): [line: number, column: number] {
  const [, letters, digits = '0'] = ADDRESS.exec(address) ?? [];
  if (!letters) throw new Error('the address of a cell is not valid');
  let column = 0;
  for (let index = 0; index < letters.length; index += 1) column = column * 26 + (letters.charCodeAt(index) % 32);
  return [Number(digits), column - 1];
}

export function rangeOf(reference: string): Range {
  const [from = '', to = from] = reference.split(':', 2);
  const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
  if (bottom < top || right < left) throw new Error('a range of cells ends before it starts');
  return { top, left, bottom, right };
}

export function areaOf({ top, left, bottom, right }: Range): number {
  return (bottom - top + 1) * (right - left + 1);
}
