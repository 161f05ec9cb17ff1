import { RecordSplitter } from './record-splitter.ts';

const SAMPLE_LENGTH = 65_536;
/** Groups and details hold an SPLC, a date or a car number, which a bullet in a note does not. */
const RECORD_OUTLINE = /^(?:#|\*\d{4}[^,;\t]{0,30}\d{6}|\+[A-Z ]{4}\d{6}[A-Z ]?$|=\d{4}SUM|\$\d{4}EOM)/i;
const QUOTED_CELL = /(?<=^|[,;\t|])"[^"]*"/gm;
/** A line with a cell and its delimiter ahead of any start character. */
const TABLE_ROW = /^[ \t]*[^#*+=$\s][^#*+=$,;\t|\r\n]*[,;\t|].*/gm;

/**
 * Whether the start of a file holds TRAIN II records, perhaps after a banner or from the middle of a message.
 * A table's cell may quote records, so those in one do not count, nor does a lone one after other text on its line.
 */
export function looksLikeFeed(text: string): boolean {
  let textLine = 0;
  let found = false;
  const splitter = new RecordSplitter(({ kind, line, text }) => {
    found ||= kind !== 'text' && line !== textLine && RECORD_OUTLINE.test(text);
    textLine = kind === 'text' ? line : 0;
  });
  splitter.push(text.slice(0, SAMPLE_LENGTH).replace(QUOTED_CELL, '').replace(TABLE_ROW, ''));
  splitter.end();
  return found;
}
