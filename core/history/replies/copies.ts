import { compareText } from '../../common/lists.ts';
import type { ReplyOrigin } from '../../liability/timeline.ts';
import type { Replied } from '../../records/event-reports.ts';
import { compareSent, withoutPlace } from '../../records/sent.ts';

/** In the order sent, and never in that of import. */
export function compareReplied(a: Replied, b: Replied): number {
  return compareSent(a, b) || compareText(withoutPlace(a), withoutPlace(b));
}

export function originOf({ query, city, sentAt }: Replied): ReplyOrigin {
  return { query, city, sentAt };
}
