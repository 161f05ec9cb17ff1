import { query } from '../runtime/define-call.ts';
import { search, searchArgs } from './search.ts';

export const SEARCH_CALLS = {
  /** The roads, reclaims, claims received and runs that match what was typed. */
  search: query(searchArgs, search),
};
