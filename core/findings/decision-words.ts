import { fullTime, sentences } from '../common/words.ts';
import type { DecisionAction } from './status.ts';

const ACTION_WORDS = { accept: 'Accepted', dismiss: 'Dismissed', reopen: 'Reopened', note: 'Noted' };

interface Decided {
  action: DecisionAction;
  user: string;
  at: string;
  note: string;
  undone: boolean | 0 | 1;
}

export function formatDecision({ action, user, at, note, undone }: Decided): string {
  return sentences(
    `${ACTION_WORDS[action]} by ${user}, ${fullTime(at)} UTC${undone ? ', and undone' : ''}.`,
    note && `“${note}”`,
  );
}
