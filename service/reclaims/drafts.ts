import { z } from 'zod';
import { compareText } from '../../core/common/lists.ts';
import { counted, dollars } from '../../core/common/words.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { linesBetween } from '../../core/findings/reclaimed.ts';
import { isRoutine } from '../../core/findings/routine.ts';
import { compareCountingOrder } from '../../core/findings/totals.ts';
import { type Claimed, claimFault, unclaimedPart } from '../../core/reclaims/claimable.ts';
import { type ReclaimKind, statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import * as reclaims from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import { findSource } from '../../db/imports/sources.ts';
import { NO_CAR, type StoredFinding } from '../../db/results/findings.ts';
import type { RoadMonthName } from '../../db/results/road-months.ts';
import { selectedFindings } from '../findings/decide.ts';
import { otherGrounds } from '../findings/grounds.ts';
import { queueMonths, selection } from '../findings/selection.ts';
import { citing } from '../imports/evidence.ts';
import { historyInMonth } from '../results/car-history.ts';
import { keep, markAgain, reclaimChanged } from '../results/kept-findings.ts';
import { changeRange, withRange } from '../results/ranges.ts';
import { freshRoadMonths } from '../results/road-months.ts';
import { id, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { DraftReclaimsResult, ReclaimView, SkippedFinding } from './types.ts';
import { existingReclaim, liveFinding, reclaimView, roadMonthsOfReclaim, titleOf } from './views.ts';

const SKIPPED_IN_REPLY = 100;

type Candidate = StoredFinding & RoadMonthName;

function existingDraft(ledger: Ledger, number: number): reclaims.ReclaimSums {
  const reclaim = existingReclaim(ledger, number);
  const status = statusOf(reclaims.stepsOf(ledger.db, number));
  if (status !== 'draft')
    throw new Refusal('invalid', `${titleOf(reclaim)} is ${status}. Only a draft can be changed.`);
  return reclaim;
}

function heldItems({ db }: Ledger, { road, car }: Candidate): reclaims.ReclaimItem[] {
  const items = reclaims.itemsOfCar(db, road, car ?? NO_CAR);
  return items.filter(({ reclaim }) => statusOf(reclaims.stepsOf(db, reclaim)) !== 'withdrawn');
}

function kindOf(ledger: Ledger, { road, car, kind }: Candidate): ReclaimKind {
  if (kind === 'wrong-deduction') return 'counter-reclaim';
  return car !== null && equipmentOf(car, ledger.reference()).owner === road ? 'claim' : 'reclaim';
}

/** Why a finding belongs in another draft than this one. */
function draftFault(ledger: Ledger, finding: Candidate, draft: reclaims.Reclaim): string | null {
  if (draft.counterparty !== finding.counterparty || draft.road !== finding.road)
    return `It is against ${finding.counterparty}, and ${titleOf(draft).toLowerCase()} is against ${draft.counterparty}.`;
  if ((draft.kind === 'counter-reclaim') !== (finding.kind === 'wrong-deduction'))
    return 'Wrong deductions go into a counter-reclaim of their own.';
  if (draft.kind === kindOf(ledger, finding)) return null;
  return draft.kind === 'claim'
    ? "A claim is for the road's own cars."
    : "It is the road's own car, and goes into a claim.";
}

/** What a reclaim can ask for under the finding now, or else why it can ask for nothing. */
function claimOf(ledger: Ledger, finding: Candidate, draft?: reclaims.Reclaim): Claimed | string {
  if (finding.state === 'resolved' || finding.state === 'dismissed') return `It is ${finding.state}.`;
  const fault = claimFault(finding);
  if (fault) return fault;
  const misfit = draft && draftFault(ledger, finding, draft);
  if (misfit) return misfit;
  const held = heldItems(ledger, finding);
  if (held.some((item) => item.reclaim === draft?.number && item.finding === finding.id))
    return 'It is already in this draft.';
  const claimed = unclaimedPart(finding, held);
  if (claimed) return claimed;
  const numbers = [...new Set(held.filter(({ month }) => month === finding.month).map(({ reclaim }) => reclaim))];
  return `Its hours are already claimed, in reclaim ${numbers.join(', ')}.`;
}

function addItem(ledger: Ledger, reclaim: number, finding: Candidate, claimed: Claimed): void {
  const { db } = ledger;
  const { road, month, kind, unconfirmed, explanation } = finding;
  const car = finding.car ?? NO_CAR;
  const evidence = citing(ledger)(finding.evidence).map((cited) => ({
    ...cited,
    sha256: findSource(db, cited.source)?.sha256 ?? '',
  }));
  keep(db, finding, finding);
  const { statementLines, equipment } = historyInMonth(ledger, car, month);
  const request = {
    kind,
    road,
    owner: equipment.owner,
    counterparty: finding.counterparty ?? '',
    isAboutStatement: FINDING_KINDS[kind].family === 'statement',
  };
  const lineCents = linesBetween(
    statementLines.filter((line) => line.month === month),
    request,
  ).map(({ cents }) => cents);
  const details = { kind, lineCents, findingCents: finding.cents ?? 0, unconfirmed, explanation, evidence };
  reclaims.insertItem(db, { reclaim, month, car, ...claimed, ...details });
}

/** Routine findings go into reclaims of their own, so that a disputed car does not hold up their payment. */
function mixingFault(finding: Candidate, inDraft: Pick<Candidate, 'kind'> | undefined): string | null {
  return inDraft && isRoutine(inDraft) !== isRoutine(finding) ? 'Free time goes into a reclaim of its own.' : null;
}

/** A routine finding is drafted unread, so it takes hours that have a second ground only if the clerk names it. */
function choiceFault({ db }: Ledger, roadMonth: number, finding: Candidate): string | null {
  const isOpen = isRoutine(finding) && otherGrounds(db, roadMonth, finding).some(({ chosen }) => chosen === null);
  return isOpen ? 'Another finding covers some of its hours. Choose which of the two to reclaim them under.' : null;
}

function inClaimOrder<One extends Candidate>(findings: readonly One[]): One[] {
  return findings.toSorted(
    (a, b) => Number(isRoutine(a)) - Number(isRoutine(b)) || compareCountingOrder(a, b) || compareText(a.id, b.id),
  );
}

function logDraft(ledger: Ledger, action: string, number: number): ReclaimView {
  reclaimChanged(ledger.db, number);
  const view = reclaimView(ledger, existingReclaim(ledger, number));
  const holds = `${counted(view.itemCount, 'finding')}, ${counted(view.hours, 'hour')}, ${dollars(view.cents)}`;
  ledger.log(action, `${view.title} against ${view.counterparty}: ${holds}.`);
  return view;
}

function startDraft(ledger: Ledger, finding: Candidate): reclaims.Reclaim {
  const draft = { road: finding.road, counterparty: finding.counterparty ?? '', kind: kindOf(ledger, finding) };
  const number = reclaims.insertReclaim(ledger.db, draft);
  reclaims.insertStep(ledger.db, number, { ...ledger.stamp(), status: 'draft', cents: 0, note: '' });
  return { ...draft, number };
}

/** The findings' months must be up to date. `faultOf` gives the caller's own reason to skip a finding. */
export function draftFindings<One extends Candidate>(
  ledger: Ledger,
  findings: readonly One[],
  given?: reclaims.Reclaim,
  faultOf: (finding: One) => string | null = () => null,
): DraftReclaimsResult {
  const drafts = new Map<string, reclaims.Reclaim>();
  let inGiven: Pick<Candidate, 'kind'> | undefined = given && reclaims.itemsOfReclaim(ledger.db, given.number)[0];
  const skipped: SkippedFinding[] = [];
  for (const finding of inClaimOrder(findings)) {
    const key = given ? '' : `${finding.counterparty} ${kindOf(ledger, finding)} ${isRoutine(finding)}`;
    const claimed = claimOf(ledger, finding, given);
    const claim =
      typeof claimed === 'string' ? claimed : (mixingFault(finding, inGiven) ?? faultOf(finding) ?? claimed);
    if (typeof claim === 'string') {
      skipped.push({ id: finding.id, why: claim });
      continue;
    }
    const draft = drafts.get(key) ?? given ?? startDraft(ledger, finding);
    drafts.set(key, draft);
    addItem(ledger, draft.number, finding, claim);
    if (given) inGiven ??= finding;
  }
  return {
    reclaims: [...drafts.values()].map((draft) =>
      logDraft(ledger, given ? 'draft changed' : 'reclaim drafted', draft.number),
    ),
    count: findings.length - skipped.length,
    skippedCount: skipped.length,
    skipped: skipped.slice(0, SKIPPED_IN_REPLY),
  };
}

export const draftReclaimsArgs = z.strictObject({ ...queueMonths, selection, number: id.optional() });

/** Adds findings to a draft, or starts one for each counterparty. A road's own cars go into a claim of their own. */
export function draftReclaims(
  ledger: Ledger,
  args: z.output<typeof draftReclaimsArgs>,
  task: Task,
): Promise<DraftReclaimsResult> {
  const { road, number } = args;
  return changeRange(ledger, args, task, (range) => {
    const given = number === undefined ? undefined : existingDraft(ledger, number);
    const findings = selectedFindings(ledger, range, args).map((finding) => ({ ...finding, road }));
    const result = draftFindings(ledger, findings, given, (finding) =>
      args.selection.ids ? null : choiceFault(ledger, finding.roadMonth, finding),
    );
    if (result.count === 0) {
      const reasons = [...new Set(result.skipped.map(({ why }) => why))].slice(0, 3);
      throw new Refusal('invalid', `Nothing was claimed. ${reasons.join(' ')}`);
    }
    return result;
  });
}

export const draftsForArgs = z.strictObject({ ...queueMonths, selection });

/** The drafts in which some of the selected findings belong. Newest first. */
export function draftsFor(
  ledger: Ledger,
  args: z.output<typeof draftsForArgs>,
  task: Task,
): Promise<{ drafts: ReclaimView[] }> {
  const { db } = ledger;
  const { road } = args;
  return withRange(ledger, args, task, (range) => {
    const findings = selectedFindings(ledger, range, args)
      .filter((finding) => !claimFault(finding))
      .map((finding) => ({ ...finding, road }));
    const drafts = reclaims.reclaimsOf(db, road).filter((draft) => {
      if (statusOf(reclaims.stepsOf(db, draft.number)) !== 'draft') return false;
      const [inDraft] = reclaims.itemsOfReclaim(db, draft.number);
      return findings.some((finding) => !draftFault(ledger, finding, draft) && !mixingFault(finding, inDraft));
    });
    return { drafts: drafts.map((draft) => reclaimView(ledger, draft)) };
  });
}

export const updateDraftArgs = z.strictObject({ number: id, remove: z.array(text).optional() });

/** Rewrites a draft from its current findings, without those in `remove` or those that can no longer be claimed. */
export function updateDraft(
  ledger: Ledger,
  { number, remove = [] }: z.output<typeof updateDraftArgs>,
  task: Task,
): Promise<ReclaimView> {
  const { db } = ledger;
  return transaction(db, async () => {
    const draft = existingDraft(ledger, number);
    const { road } = draft;
    const items = reclaims.itemsOfReclaim(db, number);
    const roadMonths = await freshRoadMonths(ledger, roadMonthsOfReclaim(ledger, draft), task);
    const removed = new Set(remove);
    reclaimChanged(db, number);
    reclaims.deleteItems(db, number);
    markAgain(
      db,
      road,
      items.map((item) => ({ ...item, id: item.finding })),
    );
    const staying = items.flatMap((item) => {
      const finding = removed.has(item.finding) ? undefined : liveFinding(ledger, roadMonths, item);
      return finding ? [{ ...finding, road, month: item.month }] : [];
    });
    for (const finding of inClaimOrder(staying)) {
      const claim = claimOf(ledger, finding, draft);
      if (typeof claim !== 'string') addItem(ledger, number, finding, claim);
    }
    return logDraft(ledger, 'draft changed', number);
  });
}
