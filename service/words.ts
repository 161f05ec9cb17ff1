// The command line speaks in the same words as the findings.
export { formatUnconfirmed, reasonsOf } from '../core/doubt-words.ts';
export { duration } from '../core/duty/words.ts';
export { counted, dollars, fullTime, grouped } from '../core/words.ts';
