export { type InputFile, type InputKind, RefusedFile } from './input-file.ts';
export { LIMITS } from './limits.ts';
export { listInputs } from './list.ts';
export type { ListedInput } from './listing.ts';
export { describeLine, detectKind, readInput } from './read.ts';
