import { sources } from './001-sources.ts';
import { decisions } from './002-decisions.ts';
import { mappings } from './003-mappings.ts';
import { outgoing } from './004-outgoing.ts';
import { doubts } from './005-doubts.ts';
import { runs } from './006-runs.ts';
import { answers } from './007-answers.ts';

/** Format N is the result of the first N. A released migration never changes. */
export const MIGRATIONS: readonly string[] = [sources, decisions, mappings, outgoing, doubts, runs, answers];
