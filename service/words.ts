// The command line speaks in the same words as the findings.
export { duration } from '../core/duty/words.ts';
export { counted, dollars, fullTime, grouped } from '../core/words.ts';
