// The command line speaks in the same words as the findings.

export { duration } from '../core/common/time.ts';
export { counted, dollars, fullTime, grouped } from '../core/common/words.ts';
export { formatUnconfirmed, reasonsOf } from '../core/doubts/words.ts';
