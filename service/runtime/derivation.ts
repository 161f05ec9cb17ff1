import { join } from 'node:path';
import { derivationOf } from './derivation-sources.ts';

/**
 * Identifies the code that computes derived results. A ledger that holds another value rebuilds them when it is next
 * opened. The build replaces this module with the value, because an installed program has no sources.
 */
export const DERIVATION: string = derivationOf(join(import.meta.dirname, '../..'));
