// Turns proposals into one file's messages, with nothing in it twice.

import { createHash } from 'node:crypto';
import { carName } from '../../core/common/car.ts';
import { formatDate, type Minute } from '../../core/common/time.ts';
import { sentences } from '../../core/common/words.ts';
import { type Draft, isObstacle } from '../../core/outgoing/draft.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { formatSequenceNumber } from '../../core/records/sent.ts';
import { queryBodies, reportBodies, type WrittenMessage, writeMessages } from '../../core/train2/write-file.ts';
import { filesForFinding, latestFileWith } from '../../db/decisions/outgoing.ts';
import { itemsOfFinding, stepsOf } from '../../db/decisions/reclaims.ts';
import type { Database } from '../../db/file/database.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { nextHeader } from './header.ts';
import { type Proposal, withProposals } from './proposals.ts';
import type { CheckedRequest } from './request.ts';
import type { MessageItem, MessagePreview } from './types.ts';

interface Plan extends Pick<MessagePreview, 'items' | 'nextNumber' | 'numbering' | 'digest'> {
  drafts: (Draft & { findings: Set<string> })[];
  messages: WrittenMessage[];
  preparedAt: Minute;
}

function repeatNote(db: Database, road: string, draft: Draft): string | undefined {
  const { key, purpose, alsoFor = [], sentBefore } = draft;
  // A transfer request may have been written together with a delete, under that delete's key.
  const requestedIn = purpose === 'transfer' ? alsoFor.flatMap((id) => filesForFinding(db, id)) : [];
  const file = latestFileWith(db, road, key) ?? requestedIn.at(-1);
  return file ? `File ${file.number}, ${file.name}, was written for it on ${formatDate(file.preparedAt)}.` : sentBefore;
}

function reclaimWarnings(db: Database, { alsoFor = [] }: Draft): string[] {
  const numbers = new Set(alsoFor.flatMap((id) => itemsOfFinding(db, id).map(({ reclaim }) => reclaim)));
  return [...numbers]
    .filter((number) => !['withdrawn', 'declined'].includes(statusOf(stepsOf(db, number))))
    .map((number) => `Reclaim ${number} asks for the same hours. They must not be recovered twice.`);
}

/** For each key that some draft covers, the draft that covers the most. */
function widestDrafts(drafts: readonly Draft[]): Map<string, Draft> {
  const widest = new Map<string, Draft>();
  for (const draft of drafts) {
    const { covers = [] } = draft;
    for (const key of covers) if (covers.length > (widest.get(key)?.covers?.length ?? 0)) widest.set(key, draft);
  }
  return widest;
}

export function planOf(ledger: Ledger, request: CheckedRequest, proposals: readonly Proposal[]): Plan {
  const { db } = ledger;
  const { road, again } = request;
  const widest = widestDrafts(proposals.flatMap(({ result }) => (isObstacle(result) ? [] : [result])));
  const byKey = new Map<string, Plan['drafts'][number]>();

  function take({ id, title, finding, questions, result }: Proposal): MessageItem {
    const item = { id, title, questions, warnings: [] };
    if (isObstacle(result)) return { ...item, hindrance: result.hindrance, text: result.why };
    const wanted = widest.get(result.key) ?? result;
    const repeat = repeatNote(db, road, wanted);
    if (repeat && !again) return { ...item, hindrance: 'repeat', text: repeat };
    const shared = byKey.get(wanted.key);
    const draft = shared ?? { ...wanted, findings: new Set(wanted.alsoFor) };
    byKey.set(draft.key, draft);
    for (const answered of [...(finding ? [id] : []), ...(result.alsoFor ?? [])]) draft.findings.add(answered);
    const text = sentences(draft.summary, shared && `It is written once for the findings on ${carName(draft.car)}.`);
    const own = result.summary === draft.summary ? result : draft;
    const warnings = [...(repeat ? [repeat] : []), ...reclaimWarnings(db, own), ...own.warnings];
    return { ...item, hindrance: null, text, warnings };
  }

  const hasNone = ({ hindrance }: MessageItem): number => Number(hindrance === 'no-message');
  const items = proposals.map(take).sort((a, b) => hasNone(a) - hasNone(b));
  const drafts = [...byKey.values()];
  const bodies = [
    ...reportBodies(drafts.flatMap(({ content }) => (typeof content === 'string' ? [] : [content]))),
    ...queryBodies(drafts.flatMap(({ car, content }) => (typeof content === 'string' ? [{ car, type: content }] : []))),
  ];
  const { header, numbering } = nextHeader(ledger, road, request.nextNumber);
  return {
    items,
    drafts,
    messages: writeMessages(header, bodies),
    preparedAt: header.sentAt,
    nextNumber: header.number,
    numbering,
    digest: createHash('sha256')
      .update(JSON.stringify([header.origin, header.number, ledger.today(), bodies]))
      .digest('hex'),
  };
}

export function previewMessages(
  ledger: Ledger,
  request: CheckedRequest & { limit?: number | undefined },
  task: Task,
): Promise<MessagePreview> {
  return withProposals(ledger, request, task, (proposals) => {
    const { items, messages, preparedAt, nextNumber, numbering, digest } = planOf(ledger, request, proposals);
    const readyCount = items.filter(({ hindrance }) => hindrance === null).length;
    return {
      items: items.slice(0, request.limit),
      readyCount,
      passedOverCount: items.length - readyCount,
      repeatCount: items.filter(({ hindrance }) => hindrance === 'repeat').length,
      nextNumber,
      numbering,
      messages: messages.map((message) => ({ ...message, sizeBytes: message.text.length })),
      fileName: `${request.road}-${formatDate(preparedAt)}-${formatSequenceNumber(nextNumber)}.txt`,
      digest,
    };
  });
}
