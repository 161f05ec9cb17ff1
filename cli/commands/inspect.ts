import { dirname, join } from 'node:path';
import type { InspectedMessage, InspectedProblem, InspectedRecord, Inspection } from '../../service/api/index.ts';
import { counted } from '../../service/words.ts';
import type { Call, Commands } from '../command-set.ts';
import { printable, writeAll } from '../output.ts';

const PAGE_SIZE = 500;
const MARGIN = ' '.repeat(9);

async function* paged<Item>(
  pageAt: (paging: { offset: number; limit: number }) => Promise<Item[]>,
): AsyncGenerator<Item> {
  for (let offset = 0, isFull = true; isFull; offset += PAGE_SIZE) {
    const items = await pageAt({ offset, limit: PAGE_SIZE });
    yield* items;
    isFull = items.length === PAGE_SIZE;
  }
}

interface Pages {
  messages(): AsyncGenerator<InspectedMessage>;
  records(message: InspectedMessage): AsyncGenerator<InspectedRecord>;
  problems(faults: boolean): AsyncGenerator<InspectedProblem>;
}

/** Reads an inspected file from the service, a page at a time. */
function pagesOf(call: Call, { inspection }: Inspection, faultsOnly: boolean): Pages {
  return {
    async *messages() {
      const all = paged(async (paging) => (await call('inspectedMessages', { inspection, ...paging })).messages);
      for await (const message of all) if (!faultsOnly || message.faultCount > 0) yield message;
    },
    async *records({ index: message }) {
      const all = paged(async (paging) => (await call('inspectedRecords', { inspection, message, ...paging })).records);
      for await (const record of all) if (!faultsOnly || record.faults.length > 0) yield record;
    },
    problems: (faults) =>
      paged(async (paging) => (await call('inspectedProblems', { inspection, faults, ...paging })).problems),
  };
}

async function* jsonList<Item>(items: AsyncIterable<Item>, shown: (item: Item) => unknown): AsyncGenerator<string> {
  let separator = '';
  for await (const item of items) {
    yield `${separator}\n${JSON.stringify(shown(item))}`;
    separator = ',';
  }
}

/** Records outside any message are left to `problems` and `notes`, which quote them. */
async function* asJson(
  pages: Pages,
  { inspection, name, fileProblems, ...counts }: Inspection,
): AsyncGenerator<string> {
  yield `${JSON.stringify(counts).slice(0, -1)},"messages":[`;
  let separator = '';
  for await (const message of pages.messages()) {
    if (message.type === '') continue;
    const { index, ...shown } = message;
    yield `${separator}\n${JSON.stringify(shown).slice(0, -1)},"records":[`;
    yield* jsonList(pages.records(message), ({ message, place, ...record }) => record);
    yield ']}';
    separator = ',';
  }
  for (const key of ['problems', 'notes']) {
    yield `],\n"${key}":[`;
    yield* jsonList(pages.problems(key === 'problems'), ({ fault, ...problem }) => problem);
  }
  yield ']}\n';
}

/** Carets under the columns that have a fault. */
function marksUnder({ layout, lengthFault, text }: InspectedRecord): string {
  const spans = layout.filter(({ fault }) => fault).map(({ first, last }) => [first, last] as const);
  if (lengthFault) spans.push([lengthFault.column, Math.max(lengthFault.column, text.length)]);
  return spans.reduce((marks, [first, last]) => marks.padEnd(first - 1).padEnd(last, '^'), '');
}

function recordLines(record: InspectedRecord): string[] {
  const marks = marksUnder(record);
  const fields = record.layout.map(({ first, last, name, text, meaning, fault }) => {
    const words = fault ? `FAULT: ${fault}` : (meaning ?? '');
    return `${(first === last ? `${first}` : `${first}-${last}`).padEnd(8)}${name.padEnd(29)} ${text.padEnd(12)} ${words}`;
  });
  const remarks = [
    ...record.exceptions,
    ...record.faults.map((fault) => `FAULT: ${fault}`),
    ...record.notes.map((note) => `Note: ${note}`),
  ];
  const under = [...(marks ? [marks] : []), ...fields, ...remarks].map((line) => (MARGIN + line).trimEnd());
  return ['', `${String(record.line).padStart(7)}  ${record.text}`, ...under];
}

async function* asText(pages: Pages, inspection: Inspection, folder: string): AsyncGenerator<string> {
  const { messageCount, recordCount, faultCount, fileProblems } = inspection;
  for await (const message of pages.messages()) {
    const { file, line, type, description } = message;
    yield printable(`${join(folder, file)}:${line}: ${type && `${type}: `}${description}\n`);
    for await (const record of pages.records(message)) yield printable(`${recordLines(record).join('\n')}\n`);
    yield '\n';
  }
  for (const { file, fault, message } of fileProblems)
    yield printable(`${join(folder, file)}: ${fault ? 'FAULT' : 'Note'}: ${message}\n`);
  yield `${counted(messageCount, 'message')}, ${counted(recordCount, 'record')}, ${counted(faultCount, 'fault')}.\n`;
}

export function addInspectCommand(commands: Commands): void {
  commands
    .add('inspect <file>', "show a feed's records field by field, without importing it")
    .option('--faults', 'show only the records that have faults')
    .action((path: string, { faults = false }: { faults?: boolean }) =>
      commands.run('existing', async (call) => {
        const inspection = await call('inspect', { path });
        const pages = pagesOf(call, inspection, faults);
        return {
          rejected: inspection.faultCount > 0,
          stream: (json) => writeAll(json ? asJson(pages, inspection) : asText(pages, inspection, dirname(path))),
        };
      }),
    );
}
