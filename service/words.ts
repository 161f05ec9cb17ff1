// The command line speaks in the same words as the findings.

export { counted, dollars, fullTime, grouped } from '../core/common/words.ts';
export { formatUnconfirmed, reasonsOf } from '../core/doubts/words.ts';
export { duration } from '../core/hours-of-duty/words.ts';
