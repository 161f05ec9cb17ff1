import { listed } from '../../../core/common/words.ts';
import { dutyTable } from '../../../core/hours-of-duty/table.ts';
import type { ReadSink } from '../../../core/records/reading.ts';
import type { TableName } from '../../../core/records/rows.ts';
import { requiredColumns, type TableDefinition } from '../../../core/tables/definition.ts';
import { TABLES_BY_PRIORITY } from '../../../core/tables/definitions/index.ts';
import { headerFault, isComplete, type Vocabulary, vocabularyOf } from '../../../core/tables/header.ts';
import { looksLikeFeed } from '../../../core/train2/detect.ts';
import { FeedReader } from '../../../core/train2/feed-reader.ts';
import { headOf } from './bytes.ts';
import { delimitedTable } from './delimited.ts';
import { describeFeedLine, limitedFeedText, readFeed } from './feed.ts';
import { type InputFile, type InputKind, MappableFile, RefusedFile } from './input-file.ts';
import { fileTooLarge, LIMITS } from './limits.ts';
import { checkTableText } from './line-limits.ts';
import { refuseEncodedText } from './mail.ts';
import { RowSplitter } from './row-splitter.ts';
import { foreignFormat, isZip } from './signatures.ts';
import { describeTableLine, readTable, surveyTable } from './table.ts';
import type { TableSource } from './table-source.ts';
import { headText, textOf } from './text.ts';
import type { SourceRecord } from './types.ts';
import { workbookTable } from './workbook.ts';
import { cited414, isX12, read414 } from './x12.ts';

/** How much of a file decides its encoding and its kind. */
export const HEAD_BYTES = 128 * 1024;
const DUTY_TABLE = vocabularyOf([dutyTable(() => {})]);

export async function checkedHead(file: InputFile): Promise<Buffer> {
  if (file.sizeBytes > LIMITS.fileBytes) throw fileTooLarge();
  const head = await headOf(file, HEAD_BYTES);
  const foreign = foreignFormat(head);
  if (foreign) throw new RefusedFile(foreign);
  return head;
}

export async function tableIn(file: InputFile, head: Buffer, vocabulary?: Vocabulary): Promise<TableSource | null> {
  return isZip(head) ? await workbookTable(file, vocabulary) : delimitedTable(file, head, vocabulary);
}

function unknownContent(head: Buffer, sought?: TableDefinition): RefusedFile {
  const text = headText(head).trim();
  if (text === '' && head.length < HEAD_BYTES) return new RefusedFile('The file is empty. Get a fresh copy of it.');
  if (/^<(\?xml|!doctype|html|table)/i.test(text)) {
    return new RefusedFile('This is a web page or an XML file. If it opens in Excel, save it as XLSX or CSV.');
  }
  if (/^"[^"\n]*,[^"\n]*,[^"\n]*"\n/.test(text)) {
    return new MappableFile("Each row is in one cell. Split it with Excel's Text to Columns and save it again.");
  }
  if (!text.includes('\n') && /,[^\s,]+ {8,}\S/.test(text)) {
    return new MappableFile('The rows have no line breaks. Transfer the file again as text.');
  }
  if (sought) {
    return new RefusedFile(
      `This is not a ${sought.name} table, which needs a header row with the columns ${listed(requiredColumns(sought))}.`,
    );
  }
  const headers = TABLES_BY_PRIORITY.map((table) => `${table.name} (${requiredColumns(table).join(', ')})`);
  return new MappableFile(
    `This is neither a TRAIN II feed nor a known table. A table needs a header row with the columns of ${listed(headers, 'or')}.`,
  );
}

function readable(source: TableSource | null, head: Buffer, sought?: TableDefinition): TableSource {
  if (!source) throw unknownContent(head, sought);
  const fault = headerFault(source.header);
  const { line, missing, rivals, unit } = source.header;
  if (fault) throw missing.length > 0 || rivals || unit ? new MappableFile(fault, line) : new RefusedFile(fault, line);
  return source;
}

/** Refuses a text table that is past a limit before any of it is stored. */
export async function checkTableLimits(file: InputFile, head: Buffer): Promise<void> {
  if (!isZip(head)) await checkTableText(textOf(file, head));
}

/** Opens the file as a table that the ledger does not store, such as hours of duty. Throws RefusedFile otherwise. */
export async function soleTable(file: InputFile, table: TableDefinition): Promise<TableSource> {
  const head = await checkedHead(file);
  return readable(await tableIn(file, head, vocabularyOf([table])), head, table);
}

async function refuseDutyTable(file: InputFile, head: Buffer): Promise<void> {
  const header = (await tableIn(file, head, DUTY_TABLE))?.header;
  if (!header || !isComplete(header)) return;
  throw new RefusedFile(
    'This is a table of crew hours of duty, which the ledger does not keep. Check it under Tools, Hours of duty, or with "carhire duty".',
    header.line,
  );
}

/** Detects what a file holds from its content alone. Throws RefusedFile if it is neither a feed nor a known table. */
export async function detectKind(file: InputFile): Promise<InputKind> {
  const head = await checkedHead(file);
  if (isX12(head)) return 'statement';
  const source = await tableIn(file, head);
  // A table's free text could quote a message header, so a complete table header comes first.
  if (!isZip(head) && !isComplete(source?.header ?? null)) {
    const text = headText(head);
    const isFeed = looksLikeFeed(text);
    refuseEncodedText(text, isFeed);
    if (isFeed) return 'train2';
  }
  if (!isComplete(source?.header ?? null)) await refuseDutyTable(file, head);
  const table = readable(source, head);
  const { header, delimiter } = table;
  // If the start of the file already breaks a limit, refuse it without reading the rest.
  if (delimiter) new RowSplitter(delimiter).push(headText(head));
  await checkTableLimits(file, head);
  // A file that needs a mapping should say so before one is chosen. A long, plain file is spared the extra pass.
  if (file.sizeBytes <= HEAD_BYTES || header.titles.length > header.positions.size) await surveyTable(table);
  return header.table.name as TableName;
}

/** Streams a file to the sink. Errors from `file.open()` and from the sink pass through unchanged. */
export async function readInput(
  file: InputFile,
  kind: InputKind,
  sink: ReadSink,
  readFeedText = (texts: AsyncGenerator<string>): Promise<void> => readFeed(texts, new FeedReader(sink)),
): Promise<void> {
  const head = await checkedHead(file);
  if (kind === 'train2') await readFeedText(limitedFeedText(file, head));
  else if (isX12(head)) await read414(file, head, sink);
  else await readTable(readable(await tableIn(file, head), head), sink);
}

/** The records on one line as they arrived, with their fields named; none when the line is blank or not there. */
export async function describeLine(file: InputFile, kind: InputKind, line: number): Promise<SourceRecord[]> {
  const head = await checkedHead(file);
  if (kind === 'train2') return describeFeedLine(file, head, line);
  if (isX12(head)) return (await cited414(file, head, new Set([line]))).get(line) ?? [];
  return describeTableLine(readable(await tableIn(file, head), head), line);
}
