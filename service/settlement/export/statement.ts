// This export goes to the party, so it has no other party's figures, and none of the clerk's reasons or doubts.
import { formatDate } from '../../../core/common/time.ts';
import { addressLines, counted, dollars, oneLine, sentences } from '../../../core/common/words.ts';
import type { RunLine } from '../../../core/settlement/run.ts';
import type { Address, Block, Fact, Figure } from '../../files/writers/document.ts';
import { type Fields, tableOf } from '../../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../../files/writers/wording.ts';
import { type Export, PDF_LIMITS } from '../../files/writers/write-export.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { HeldLineView, RunParty } from '../types.ts';
import { nameOf, type PostedRun } from './posted-run.ts';
import { linesTable, printedLines, summaryTable } from './tables.ts';

const named = (name: string | null | undefined, mark: string): string => (name ? `${name} (${mark})` : mark);

function addressesOf(run: PostedRun, { party, cents }: RunParty): Address[] {
  const { road, settings, directory } = run;
  const row = directory.get(party);
  const remitTo = addressLines(cents < 0 ? settings.roadRemitTo : cents > 0 ? row?.remitTo : null);
  const from = [named(settings.roadName, road), ...[settings.roadAddress, settings.roadContact].flatMap(addressLines)];
  const attention = row?.contact && `Attn: ${row.contact}`;
  const to = [named(row?.name, party), ...[attention, row?.address, row?.email].flatMap(addressLines)];
  return [
    { label: 'From', lines: from },
    { label: 'To', lines: to },
    ...(remitTo.length > 0 && !run.void
      ? [{ label: cents < 0 ? 'Please remit to' : 'Payment goes to', lines: remitTo }]
      : []),
  ];
}

/** Who owes whom, in words, because a minus sign is easily missed. */
function outcomeOf(run: PostedRun, { party, cents }: RunParty): string {
  if (run.void) return 'This statement is void. Nothing is paid or owed under it.';
  const [road, other] = [run.settings.roadName ?? run.road, nameOf(run, party)];
  if (cents > 0) return `${road} pays ${dollars(cents)} to ${other}.`;
  if (cents < 0) return `The deductions are more than the hire, so ${other} owes ${dollars(-cents)} to ${road}.`;
  return 'The lines add up to zero, so neither party pays.';
}

function figuresOf(run: PostedRun, { party, cents, payment }: RunParty): Figure[] {
  const account = run.directory.get(party)?.account;
  const label = run.void ? 'Void amount' : cents === 0 ? 'Nothing due' : `Due to ${cents < 0 ? run.road : party}`;
  const paid = payment && !run.void && `Paid on ${payment.on}${payment.reference && `, no. ${payment.reference}`}`;
  return [
    { label, value: dollars(run.void ? cents : Math.abs(cents)), ...(paid && { note: paid }) },
    { label: 'Statement date', value: run.postedOn },
    { label: 'Reference', value: run.reference, ...(account && { note: `Account ${account}` }) },
  ];
}

function factsOf(run: PostedRun, party: RunParty): Fact[] {
  return knownFacts({
    Statement: `Car hire for ${run.month}${run.void ? ', VOID' : ''}`,
    ...Object.fromEntries(addressesOf(run, party).map(({ label, lines }) => [label, oneLine(lines.join('\n'))])),
    Amount: outcomeOf(run, party),
    Date: run.postedOn,
    Reference: run.reference,
    Account: run.directory.get(party.party)?.account,
    Paid: !run.void && party.payment && sentences(party.payment.on, party.payment.reference),
  });
}

function notesOn(lines: readonly RunLine[]): string[] {
  const isRepriced = ({ type, hours }: RunLine): boolean => type === 'adjustment' && hours === 0;
  return [
    ...(lines.some(({ cents }) => cents < 0) ? ['A negative amount is deducted.'] : []),
    ...(lines.some(isRepriced) ? ['An adjustment with no hours corrects the amount for hours already paid.'] : []),
  ];
}

const HELD_FIELDS: Fields<HeldLineView> = [
  ['car', 'text', (line) => line.car],
  ['earned', 'text', (line) => line.month],
  ['reason', 'text', (line) => (line.cause === 'no-rate' ? 'We have no rate for this car.' : 'Under review.')],
  ['hours', 'whole', (line) => line.hours],
];

function heldBlocks(held: readonly HeldLineView[]): Block[] {
  if (held.length === 0) return [];
  const text = `This statement leaves out ${counted(held.length, 'line')}, held for a later one.`;
  const list = held.length <= PDF_LIMITS.lines ? [{ table: tableOf('Held', HELD_FIELDS, held) }] : [];
  return [{ heading: 'Not included' }, { text }, ...list];
}

/** `lines` are the party's own. */
export function statementExport(ledger: Ledger, run: PostedRun, party: RunParty, lines: readonly RunLine[]): Export {
  const summary = summaryTable(lines);
  const held = run.held.filter((line) => line.party === party.party);
  const leftOut = knownFacts({
    'Not included': held.length > 0 && `${counted(held.length, 'line')}, held for a later statement`,
  });
  return {
    name: `statement for ${party.party}`,
    rowCount: lines.length,
    csv: () => linesTable(run, lines),
    xlsx: () => [aboutSheet([...factsOf(run, party), ...leftOut]), summary, linesTable(run, lines)],
    pdf: () => ({
      title: 'Car hire statement',
      subtitle: `${run.road} to ${party.party}, ${run.month}`,
      date: formatDate(ledger.today()),
      stamp: run.void ? { text: 'VOID', isWarning: true } : undefined,
      blocks: [
        { addresses: addressesOf(run, party) },
        { figures: figuresOf(run, party) },
        { text: outcomeOf(run, party) },
        { heading: 'Summary' },
        { table: { ...summary, notes: notesOn(lines) } },
        ...printedLines(lines, summary.rowCount),
        ...heldBlocks(held),
      ],
    }),
  };
}
