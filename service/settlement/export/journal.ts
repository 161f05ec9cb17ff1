import { sentences } from '../../../core/common/words.ts';
import { type JournalLine, journalByParty, journalByType } from '../../../core/settlement/journal.ts';
import { LINE_TYPE_TITLES } from '../../../core/settlement/summary.ts';
import { type Fields, tableOf } from '../../files/writers/table.ts';
import type { Export } from '../../files/writers/write-export.ts';
import { nameOf, type PostedRun } from './posted-run.ts';

export const JOURNAL_STYLES = ['quickbooks', 'xero'] as const;
type JournalStyle = (typeof JOURNAL_STYLES)[number];

/** Xero imports at most 300 lines from a file. The header may be among them. */
const MOST_XERO_LINES = 299;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TRACKING_COLUMNS = ['TrackingName1', 'TrackingOption1', 'TrackingName2', 'TrackingOption2'];

function describe(run: PostedRun, { account, party }: JournalLine): string {
  const what = account === 'payable' ? 'Net due' : LINE_TYPE_TITLES[account];
  return `${what}, ${party ?? 'all parties'}, run ${run.number} for ${run.month}`;
}

function quickBooksFields(run: PostedRun): Fields<JournalLine> {
  const [year, month, day] = run.postedOn.split('-');
  return [
    ['Journal No.', 'text', () => run.reference],
    ['Journal Date', 'text', () => `${month}/${day}/${year}`],
    ['Account Name', 'text', ({ account }) => run.settings[`${account}AccountName`]],
    ['Description', 'text', (line) => describe(run, line)],
    ['Debits', 'money', ({ cents }) => (cents > 0 ? cents : null)],
    ['Credits', 'money', ({ cents }) => (cents < 0 ? -cents : null)],
    ['Name', 'text', ({ party }) => party && nameOf(run, party)],
  ];
}

function xeroFields(run: PostedRun): Fields<JournalLine> {
  const [year, month, day] = run.postedOn.split('-').map(Number) as [number, number, number];
  return [
    ['*Narration', 'text', () => `Car hire of ${run.road} for ${run.month}, ${run.reference}`],
    // With the month's name, the date means the same in every region's edition.
    ['*Date', 'text', () => `${day} ${MONTH_NAMES[month - 1]} ${year}`],
    ['Description', 'text', (line) => describe(run, line)],
    ['*AccountCode', 'text', ({ account }) => run.settings[`${account}AccountCode`]],
    ['*TaxRate', 'text', () => run.settings.xeroTaxRate],
    ['*Amount', 'money', ({ cents }) => cents],
    ...TRACKING_COLUMNS.map((name): Fields<JournalLine>[0] => [name, 'text', () => null]),
  ];
}

export function journalExport(run: PostedRun, style: JournalStyle): Export {
  const byParty = journalByParty(run.parties);
  const isTooLong = style === 'xero' && byParty.length > MOST_XERO_LINES;
  const lines = isTooLong ? journalByType(run.parties) : byParty;
  return {
    name: 'journal',
    rowCount: lines.length,
    notice: sentences(
      isTooLong && 'Xero takes at most 300 lines from a file, so the entry adds the parties together.',
      lines.length === 0 && `Run ${run.number} moves no money, so there is no entry to import.`,
    ),
    csv: () => tableOf('Journal', style === 'xero' ? xeroFields(run) : quickBooksFields(run), lines),
  };
}
