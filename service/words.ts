// The command line speaks in the same words as the findings.
export { counted, dollars, grouped } from '../core/words.ts';
