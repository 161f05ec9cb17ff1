// The manual's example records, cell by cell, with what each says.

import { OLDER_EXAMPLES } from './older-reports.ts';
import { QUERY_EXAMPLES } from './queries.ts';
import { RELAYED_EXAMPLES } from './relayed.ts';
import { REPLY_EXAMPLES } from './replies.ts';
import { TRAIN10_EXAMPLES } from './train10.ts';

export * from './cells.ts';

/** [section, the message's records, its facts]. The manual's year 87 would read as 2087 (§5.7.1), so 07 stands for it. */
export const EXAMPLES = [
  ...TRAIN10_EXAMPLES,
  ...OLDER_EXAMPLES,
  ...RELAYED_EXAMPLES,
  ...REPLY_EXAMPLES,
  ...QUERY_EXAMPLES,
];

/** Every form of every type that the replay reads. */
export const REPORT_FEED = EXAMPLES.flatMap(([, records]) => records);
