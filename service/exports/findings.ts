import { dollars, grouped, sentences } from '../../core/common/words.ts';
import { STATEMENT_CAUSES } from '../../core/findings/causes.ts';
import { FAMILY_NAMES } from '../../core/findings/families.ts';
import { NONE } from '../../core/findings/junction.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { LIVE_STATES } from '../../core/findings/status.ts';
import { monthDocument, monthFacts, type RangeHeading, rangeStatus } from '../closings/export-heading.ts';
import type { Document, Figure } from '../files/writers/document.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { correctedFindings } from '../findings/corrected.ts';
import { type FindingsQuery, findingViews } from '../findings/findings.ts';
import type { CorrectedFinding } from '../findings/types.ts';
import type { Task } from '../runtime/task.ts';
import { correctedSection, correctedSheets, withCorrected } from './audit-corrected.ts';
import {
  countBesideRoutine,
  findingEntries,
  findingsTable,
  kindsTable,
  type ListedFindings,
  listedFindings,
  printedKinds,
} from './findings-tables.ts';

const DIRECTIONS = { recover: 'Recoverable only', owe: 'At risk only', none: 'To review only' };

export function findingFilters(query: FindingsQuery): string[] {
  return filtersInWords(query, {
    allMonths: 'All months',
    ids: 'Finding',
    state: (state) => `State: ${state === 'live' ? LIVE_STATES.join(', ') : state.replace('-', ' ')}`,
    kind: (kind) => `Kind: ${FINDING_KINDS[kind].title}`,
    family: (family) => `Family: ${FAMILY_NAMES[family]}`,
    direction: (direction) => DIRECTIONS[direction],
    junction: (splc) => (splc === NONE ? 'No junction' : `Junction: SPLC ${splc}`),
    cause: (cause) => `Cause: ${cause === NONE ? 'not known' : STATEMENT_CAUSES[cause]}`,
    search: 'Car or mark',
    changedOnly: 'Only amounts that changed since the decision',
    inDraftOnly: 'Only findings in a draft reclaim',
    sharedOnly: 'Only findings that share hours with another',
    routine: (routine) => (routine ? 'Free time only' : 'Without free time'),
  });
}

function figuresOf({ reply, query: { state } }: ListedFindings): Figure[] {
  const isSettled = state && ![...LIVE_STATES, 'live', 'all'].includes(state);
  const amount = (label: string, cents: number, unconfirmedCents: number): Figure => ({
    label: isSettled ? `Was ${label.toLowerCase()}` : label,
    value: dollars(cents),
    note: sentences(unconfirmedCents > 0 && `${dollars(unconfirmedCents)} is unconfirmed.`),
  });
  return [
    { label: 'Findings', value: grouped(reply.count) },
    amount('Recoverable', reply.recoverCents, reply.unconfirmedRecoverCents),
    amount('At risk', reply.oweCents, reply.unconfirmedOweCents),
  ];
}

/** As on the screen, free time is one line for each counterparty, unless a kind, a car or a finding is asked for. */
async function findingsDocument(listed: ListedFindings, corrected: CorrectedFinding[], task: Task): Promise<Document> {
  const { range, query, reply } = listed;
  const isFolded = !(query.kind || query.ids || query.search || query.routine);
  const printed = findingViews(range.ledger, range.roadMonths, isFolded ? { ...query, routine: false } : query);
  const entries = await findingEntries(listed, printed, isFolded ? countBesideRoutine(reply) : reply.count, task);
  return monthDocument(range, 'Car hire findings', [
    { figures: figuresOf(listed) },
    ...printedKinds(reply),
    ...entries,
    ...(corrected.length > 0 ? correctedSection(corrected) : []),
  ]);
}

/** The findings that pass the filters, in the order asked for. The workbook and PDF add those that were put right. */
export function findingsExport(range: RangeHeading, query: FindingsQuery, task: Task): Export {
  const listed = listedFindings(range, query);
  const corrected = correctedFindings(range.ledger, range.roadMonths, query);
  const table = withCorrected(findingsTable(listed), corrected);
  return {
    name: 'findings report',
    rowCount: table.rowCount,
    filters: findingFilters(query),
    csv: () => table,
    xlsx: () => [
      table,
      kindsTable(listed.reply),
      aboutSheet(monthFacts(range, 'Findings', rangeStatus(range))),
      ...correctedSheets(corrected),
    ],
    pdf: () => findingsDocument(listed, corrected, task),
  };
}
