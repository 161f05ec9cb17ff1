import { train61, train62 } from './families/advice.ts';
import { train50, train51, train52, train53, train56, train58 } from './families/error-replies.ts';
import { train24, train82 } from './families/notices.ts';
import { train26 } from './families/offers.ts';
import { query87 } from './families/query87.ts';
import { reply87, swrpy87 } from './families/reply87.ts';
import { train17, train18, train57, train98 } from './families/traces.ts';
import { train01, train31 } from './families/train01.ts';
import { train02, train32 } from './families/train02.ts';
import { train03, train33 } from './families/train03.ts';
import { train06 } from './families/train06.ts';
import { train08 } from './families/train08.ts';
import { train10 } from './families/train10.ts';
import { train28 } from './families/train28.ts';
import { train45, train46 } from './families/train45.ts';
import { train69 } from './families/train69.ts';
import { train76 } from './families/train76.ts';
import { train80 } from './families/train80.ts';
import type { Family } from './family.ts';

/** Each type that the manual names (§16, with §3.3, §5.11 and §15). One with no family is kept unread. */
const TYPES: [type: string, purpose: string, family?: Family][] = [
  ['EDACK51', 'Acknowledgment, with any faults in summaries or the trailer'],
  ['QUERY87', 'Query about cars', query87],
  ['REPLY87', 'Reply to a query', reply87],
  ['SWRPY87', "Reply with a car's LCS interchanges", swrpy87],
  ['TPMSG51', "Error reply about a message's header"],
  ['TPMSG61', 'Notice that a message was received'],
  ['TPMSG62', 'Notice that a message was forwarded'],
  ['TRAIN01', 'Interchange reports', train01],
  ['TRAIN02', 'Boundary crossing reports', train02],
  ['TRAIN03', 'Movement reports', train03],
  ['TRAIN06', 'Waybill reports', train06],
  ['TRAIN08', 'Movement, bad order and transfer reports', train08],
  ['TRAIN10', 'Event reports', train10],
  ['TRAIN17', 'Trace table entries', train17],
  ['TRAIN18', 'Trace and fleet registrations', train18],
  ['TRAIN24', 'Notice of an illogical TRUK interchange', train24],
  ['TRAIN26', 'Rule 15 offers, passed on', train26],
  ['TRAIN28', 'Transfers of liability', train28],
  ['TRAIN29', 'Rule 15 answers, passed on', train26],
  ['TRAIN31', 'Interchange corrections', train31],
  ['TRAIN32', 'Boundary crossing corrections', train32],
  ['TRAIN33', 'Movement corrections', train33],
  ['TRAIN45', 'Placements at a joint industry', train45],
  ['TRAIN46', 'Pulls from a joint industry', train46],
  ['TRAIN50', 'Error reply to a TRAIN10', train50],
  ['TRAIN51', 'Error reply to a TRAIN01 or 31', train51],
  ['TRAIN52', 'Error reply to a TRAIN02 or 32', train52],
  ['TRAIN53', 'Error reply to a TRAIN03 or 33', train53],
  ['TRAIN54', 'Error reply to a waybill'],
  ['TRAIN56', 'Error reply to a TRAIN06', train56],
  ['TRAIN57', 'Error reply to a TRAIN17', train57],
  ['TRAIN58', 'Error reply to a TRAIN08', train58],
  ['TRAIN61', 'Junction advices, by interchange', train61],
  ['TRAIN62', 'Junction advices, by car', train62],
  ['TRAIN63', "Junction advices, the lessee's copy", train62],
  ['TRAIN69', 'LCS advices', train69],
  ['TRAIN74', 'The last road to report a car'],
  ['TRAIN75', 'The last known carrier of a car'],
  ['TRAIN76', 'Events of traced cars', train76],
  ['TRAIN80', "The owner's copy of events", train80],
  ['TRAIN82', "Grade changes, for a car's owner or lessee", train82],
  ['TRAIN83', 'Grade changes, for any subscriber', train82],
  ['TRAIN88', "A covered hopper's last commodity, for its owner or lessee"],
  ['TRAIN89', "A covered hopper's last commodity, for any subscriber"],
  ['TRAIN98', 'Acknowledgment or error reply to a TRAIN18', train98],
];

export const MESSAGE_TYPES: ReadonlyMap<string, string> = new Map(TYPES.map(([type, purpose]) => [type, purpose]));
export const FAMILIES = new Map(TYPES.flatMap(([type, , family]) => (family ? [[type, family] as const] : [])));
