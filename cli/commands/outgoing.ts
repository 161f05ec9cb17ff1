import { type Command, InvalidArgumentError } from 'commander';
import type {
  AnswerName,
  FindingSelection,
  MessageAnswers,
  MessageItem,
  MessagePreview,
  MessageSubject,
  ReplyOf,
} from '../../service/api/index.ts';
import { counted } from '../../service/words.ts';
import type { Call, Commands, Outcome } from '../command-set.ts';
import { formatInstant, print, printTable } from '../output.ts';

interface WriteOptions extends MessageAnswers, Pick<FindingSelection, 'kind'> {
  road: string;
  month?: string;
  from?: string;
  to?: string;
  car?: string;
  report?: string;
  out?: string;
  dryRun?: boolean;
  nextNumber?: number;
  again?: boolean;
  replace?: boolean;
}

const ANSWER_OPTIONS: Record<AnswerName, [value: string, description: string]> = {
  responsible: ['mark', 'the line-haul road of a switch, where the ledger does not show it'],
  posted: [
    'rest|replace|delete',
    'a posted transfer: claim the other hours, delete it and report what was earned, or only delete it',
  ],
  message: ['query|acceptance', 'which message, where a finding allows both'],
  at: ['time', 'the corrected time, or the time of an acceptance'],
  splc: ['digits', 'the corrected location (SPLC), in six or nine digits'],
  partner: ['mark', 'the corrected other road of an interchange'],
  status: ['L|E', 'the corrected status'],
  resend: ['corrected|unchanged', 'whether to correct a rejected report or send it again unchanged'],
  offeringOfficer: ['name', 'your officer for a Rule 15 offer'],
  offeringTelephone: ['number', "that officer's telephone"],
  receivingOfficer: ['name', "the other road's officer for a Rule 15 offer"],
  receivingTelephone: ['number', "that officer's telephone"],
};
const ANSWER_NAMES = Object.keys(ANSWER_OPTIONS) as AnswerName[];

/** `offeringOfficer` is given as `--offering-officer`. */
function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 42.');
  return Number(text);
}

function printItem({ id, title, hindrance, text, warnings, questions }: MessageItem): void {
  const options = questions.map(
    ({ name, usual }) => `${flagOf(name)} ${usual ? `"${usual}"` : ANSWER_OPTIONS[name][0]}`,
  );
  print(
    `${hindrance ? 'Skip' : 'Write'}: ${title}  ${id}`,
    `  ${text}`,
    ...warnings.map((warning) => `  Warning: ${warning}`),
    ...(options.length > 0 ? [`  Takes ${options.join(' ')}`] : []),
    '',
  );
}

function printPreview({ items, repeatCount, readyCount, passedOverCount, numbering }: MessagePreview): void {
  items.forEach(printItem);
  print(`${readyCount} to write, ${passedOverCount} skipped.`);
  if (repeatCount > 0) print(`Give --again to write the ${repeatCount} that had a message before.`);
  if (readyCount > 0) print(numbering);
}

function printReports({ reports }: ReplyOf<'openReports'>): void {
  if (reports.length === 0) print('The ledger has no report of that car that is inside its 120 hours.');
  else {
    const rows = reports.map(({ id, title, rejected, closesAt }) => [
      id,
      title + (rejected ? ' (rejected)' : ''),
      closesAt,
    ]);
    printTable(['Give as --report', 'Report', 'Correct by'], rows);
  }
}

/** An event report is named by its id, or by its time if no other report has the same time. */
async function reportNamed(call: Call, road: string, car: string, name: string, command: Command): Promise<string> {
  const { reports } = await call('openReports', { road, car });
  if (name.includes('/')) return name;
  const [report, other] = reports.filter(({ at }) => at === name.replace(' ', 'T'));
  if (report && !other) return report.id;
  const found = other ? 'several reports' : 'no report inside its 120 hours';
  return command.error(`error: ${car} has ${found} at ${name}. Leave out --report to list them.`);
}

function checkOptions(ids: string[], options: WriteOptions, command: Command): void {
  const { month, from, to, kind, car, report, out, dryRun } = options;
  const namesFindings = ids.length > 0 || kind !== undefined;
  if (namesFindings === (car !== undefined) || (report && !car))
    command.error('error: name findings, by their ids or by --kind, or else a report, by --car and --report');
  if (namesFindings && !(month ?? from ?? to))
    command.error('error: findings need the option --month, or --from and --to');
  if (!out && !dryRun && (namesFindings || report)) command.error('error: give --out, or --dry-run for a preview');
  const answer = ANSWER_NAMES.find((name) => options[name] !== undefined);
  if (answer && ids.length !== 1 && !report)
    command.error(`error: ${flagOf(answer)} is for one finding or report at a time`);
}

async function write(call: Call, ids: string[], options: WriteOptions, command: Command): Promise<Outcome> {
  const { road, month, from, to, kind, car, report, out, nextNumber, again } = options;
  if (car && !report) {
    const reply = await call('openReports', { road, car });
    return { json: reply, print: () => printReports(reply) };
  }
  const about: MessageSubject =
    car && report
      ? { car, report: await reportNamed(call, road, car, report, command) }
      : { month, from, to, selection: { kind, ...(ids.length > 0 ? { ids } : { state: 'live' }) } };
  const given = ANSWER_NAMES.filter((name) => options[name] !== undefined);
  const id = 'report' in about ? about.report : ids[0];
  const answers = id ? { [id]: Object.fromEntries(given.map((name) => [name, options[name]])) } : {};
  const request = { road, about, answers, nextNumber, again };
  const preview = await call('previewMessages', request);
  const [first] = preview.items;
  const stray = given.find((name) => !first?.questions.some((question) => question.name === name));
  if (stray && first?.hindrance === null)
    command.error(`error: ${first.title} does not take the option ${flagOf(stray)}`);

  const isWriting = out && !options.dryRun && preview.readyCount > 0;
  const file = isWriting
    ? await call('writeMessages', { ...request, path: out, keepExisting: !options.replace, digest: preview.digest })
    : null;
  return {
    json: { ...preview, file },
    rejected: preview.passedOverCount > 0,
    print: () => {
      printPreview(preview);
      if (file) print('', `Wrote ${file.messages} to ${file.path}, as file ${file.number}. Nothing has been sent.`);
      else print('', ...preview.messages.map(({ text }) => text.replaceAll('\r', '')), 'Nothing was written.');
    },
  };
}

function printFiles({ count, files }: ReplyOf<'writtenFiles'>): void {
  for (const { number, name, messages, user, at, sha256, items } of files) {
    print(
      `File ${number}  ${name}  ${messages}  ${user}, ${formatInstant(at)}`,
      ...items.map(({ car, summary }) => `  ${car}: ${summary}`),
      `  SHA-256 ${sha256}`,
      '',
    );
  }
  print(`${counted(count, 'file')} written.`);
}

export function addOutgoingCommands(commands: Commands): void {
  const writing = commands
    .add(
      'write [findings...]',
      'write the messages for Railinc that answer findings or correct a report; sends nothing',
    )
    .requiredOption('--road <mark>', 'the road that will send them')
    .option('--month <YYYY-MM>', 'the month of the findings')
    .option('--from <YYYY-MM>', 'instead of --month, the first month of a range')
    .option('--to <YYYY-MM>', 'the last month of the range')
    .option('--kind <kind>', 'every live finding of this kind')
    .option('--car <car>', 'the car of a report to correct; by itself, lists those inside their 120 hours')
    .option('--report <time or id>', 'the report to correct')
    .option('--out <file>', 'the file to write')
    .option('--replace', 'replace a file of that name')
    .option('--dry-run', 'only show what would be written')
    .option('--next-number <number>', "the first message's number", wholeNumber)
    .option('--again', 'include messages that were already written or sent');
  for (const [name, [value, description]] of Object.entries(ANSWER_OPTIONS))
    writing.option(`${flagOf(name)} <${value}>`, description);
  writing.action((ids: string[], options: WriteOptions, command: Command) => {
    checkOptions(ids, options, command);
    return commands.run('existing', (call) => write(call, ids, options, command));
  });

  commands
    .add('written', 'list the files of messages that were written, newest first')
    .requiredOption('--road <mark>', 'the road that wrote them')
    .action(commands.answering('writtenFiles', printFiles));

  commands
    .add('save-written', 'save a written file again, byte for byte')
    .argument('<number>', "the file's number", wholeNumber)
    .requiredOption('--out <file>', 'the file to write')
    .option('--replace', 'replace a file of that name')
    .action((number: number, { out, replace }: { out: string; replace?: boolean }) =>
      commands.answer('saveWrittenFile', { number, path: out, keepExisting: !replace }, ({ messages, path }) =>
        print(`Saved ${messages} to ${path}`),
      ),
    );
}
