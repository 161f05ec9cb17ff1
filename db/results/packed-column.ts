// An array of numbers in as few bytes as holds it exactly. NaN stands for null.

export interface PackedColumn {
  count: number;
  /** How many bytes each number takes. A column that is the same on every line holds its number once. */
  width: number;
  numbers: Uint8Array;
}

const ARRAYS = { 2: Int16Array, 4: Float32Array, 8: Float64Array };
type Width = keyof typeof ARRAYS;

export type Numbers = Int16Array | Float32Array | Float64Array;

/** One number, if the column has the same on every line. */
export function storedNumbers({ width, numbers }: PackedColumn): Numbers {
  const { buffer } = numbers.byteLength === numbers.buffer.byteLength ? numbers : new Uint8Array(numbers);
  return new ARRAYS[width as Width](buffer as ArrayBuffer);
}

export function packedColumn(values: readonly (number | null)[]): PackedColumn {
  const count = values.length;
  let same = 0;
  while (same < count && values[same] === values[0]) same += 1;
  const exact = new Float64Array(same === count ? Math.min(1, count) : count);
  let width: Width = 2;
  for (let line = 0; line < exact.length; line += 1) {
    const value = values[line] ?? Number.NaN;
    exact[line] = value;
    if (width === 2 && (value << 16) >> 16 !== value) width = 4;
    if (width === 4 && Math.fround(value) !== value && !Number.isNaN(value)) width = 8;
  }
  return { count, width, numbers: new Uint8Array(new ARRAYS[width](exact).buffer) };
}

/** The same as packing all of their values at once. */
export function joinedColumn(columns: readonly PackedColumn[]): PackedColumn {
  const parts = columns
    .filter(({ count }) => count > 0)
    .map((column) => ({ ...column, stored: storedNumbers(column) }));
  const count = parts.reduce((total, part) => total + part.count, 0);
  const width = Math.max(2, ...parts.map((part) => part.width)) as Width;
  const isSame = parts.every(({ stored }) => stored.length === 1 && Object.is(stored[0], parts[0]?.stored[0]));
  const all = new ARRAYS[width](isSame ? Math.min(1, count) : count);
  let start = 0;
  for (const { stored, count } of parts) {
    if (stored.length === 1) all.fill(stored[0] as number, start, start + count);
    else all.set(stored, start);
    start += count;
  }
  return { count, width, numbers: new Uint8Array(all.buffer) };
}

export function unpackedColumn(column: PackedColumn): Numbers {
  const stored = storedNumbers(column);
  return stored.length < column.count
    ? new ARRAYS[column.width as Width](column.count).fill(stored[0] as number)
    : stored;
}
