import { RecordSplitter } from './record-splitter.ts';

const SAMPLE_LENGTH = 65_536;
/** Groups and details hold an SPLC, a date or a car number, which a bullet in a note does not. */
const RECORD_OUTLINE = /^(?:#|\*\d{4}[^,;\t]{0,30}\d{6}|\+[A-Z ]{4}\d{6}[A-Z ]?$|=\d{4}SUM|\$\d{4}EOM)/i;
const CELL_DELIMITER = /[,;"]|\S\t/;

/**
 * Whether the start of a file holds TRAIN II records, perhaps after a banner or from the middle of a message.
 * A record quoted in a table's cell does not count.
 */
export function looksLikeFeed(text: string): boolean {
  let tableLine = 0;
  let found = false;
  const splitter = new RecordSplitter((record) => {
    if (record.kind !== 'text') found ||= record.line !== tableLine && RECORD_OUTLINE.test(record.text);
    else if (CELL_DELIMITER.test(record.text)) tableLine = record.line;
  });
  splitter.push(text.slice(0, SAMPLE_LENGTH));
  splitter.end();
  return found;
}
