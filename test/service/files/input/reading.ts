import { detectKind, listInputs, RefusedFile, readInput } from '../../../../service/files/input/index.ts';

/** A file in memory that arrives in pieces of the given size. */
export function fileOf(content, chunkBytes = 65_536) {
  const bytes = Buffer.from(content);
  async function* open() {
    for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.subarray(start, start + chunkBytes);
  }
  return { path: 'file', name: 'file', sizeBytes: bytes.length, open };
}

/** What a file says, with the line numbers apart so that two forms of it can be compared. */
export async function readFile(file) {
  const result = { kind: await detectKind(file), rows: [], lines: [], problems: [] };
  const take = (...rows) => {
    for (const { source: _, line, ...row } of rows) {
      result.rows.push(row);
      result.lines.push(line);
    }
  };
  const problem = (found) => result.problems.push(found);
  await readInput(file, result.kind, { source: 1, facts: take, row: take, problem, kept() {}, envelope() {} });
  return result;
}

export const read = (content, chunkBytes) => readFile(fileOf(content, chunkBytes));

/** The line and message with which a file is refused, or else what was read from it. */
export function outcomeOf(reading) {
  return reading.catch((error) => {
    if (error instanceof RefusedFile) return { line: error.line, refused: error.message };
    throw error;
  });
}

/** The outcome for each file at the paths, archives opened. */
export async function readPaths(...paths) {
  const outcomes = [];
  for (const input of await listInputs(paths)) {
    const reading = 'refused' in input ? Promise.reject(input.refused) : readFile(input);
    outcomes.push({ path: input.path, ...(await outcomeOf(reading)) });
  }
  return outcomes;
}

/** The text in IBM code page 037, for the characters that feeds and tables use. */
export function inEbcdic(text) {
  const runs = { ABCDEFGHI: 0xc1, JKLMNOPQR: 0xd1, STUVWXYZ: 0xe2, abcdefghi: 0x81, jklmnopqr: 0x91, stuvwxyz: 0xa2 };
  const others = { ' ': 0x40, '.': 0x4b, '+': 0x4e, é: 0x51, '$*': 0x5b, '-/': 0x60, ',%_': 0x6b, ":#@'=": 0x7a };
  const controls = { '0123456789': 0xf0, æ: 0x9c, '\r': 0x0d, '\u0085': 0x15, '\n': 0x25 };
  const codes = new Map(
    Object.entries({ ...runs, ...others, ...controls }).flatMap(([run, first]) =>
      [...run].map((character, offset) => [character, first + offset]),
    ),
  );
  return Buffer.from([...text].map((character) => codes.get(character) ?? 0x6f));
}
