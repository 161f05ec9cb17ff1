import { query } from '../runtime/define-call.ts';
import { ddctArgs, queryDdct } from './ddct.ts';

export const DDCT_CALLS = { ddct: query(ddctArgs, queryDdct) };
