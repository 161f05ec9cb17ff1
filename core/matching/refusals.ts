import { type InterchangeReport, reporterOf } from '../records/event-reports.ts';
import { agreementFor, junctionAt } from '../reference/junctions.ts';
import type { Reference } from '../reference/reference.ts';
import type { SetAsideReason } from './replayed-interchange.ts';

export function refusalReasonOf(
  report: InterchangeReport,
  trailer: boolean,
  reference: Reference,
): SetAsideReason | null {
  if (!trailer && (report.from === 'TRUK' || report.to === 'TRUK')) return 'not-a-trailer';
  if (report.action === 'haulage' && !agreementFor(reference, report)) return 'no-agreement';
  if (report.action === 'accept' || report.action === 'merger' || report.side === null) return null;
  const oneRoad = junctionAt(reference, report)?.oneRoad ?? '*';
  return oneRoad === '*' || oneRoad === reporterOf(report) ? null : 'not-reporting-road';
}
