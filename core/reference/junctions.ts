import { dayStart } from '../common/time.ts';
import type { InterchangeReport } from '../records/event-reports.ts';
import type { HaulageRow, JunctionRow } from '../records/rows.ts';
import type { Reference } from './reference.ts';

type Place = Pick<InterchangeReport, 'from' | 'to' | 'splc'>;

export function junctionAt({ junctions }: Reference, { from, to, splc }: Place): JunctionRow | undefined {
  return junctions
    .get(splc)
    ?.find(({ road1, road2 }) => (road1 === from && road2 === to) || (road1 === to && road2 === from));
}

/** The zone of a place, when its rows agree on one. */
export function zoneAt({ junctions }: Reference, splc: string): string | null {
  const [zone = null, other] = new Set(junctions.get(splc)?.flatMap((row) => row.zone ?? []));
  return other ? null : zone;
}

/** The agreement that a haulage report invokes: of those in force, the one that began last. */
export function agreementFor({ haulage }: Reference, report: InterchangeReport): HaulageRow | undefined {
  const day = dayStart(report.at);
  return haulage
    .get(report.splc)
    ?.filter((row) => row.fromRoad === report.from && row.toRoad === report.to && row.indicator === report.haulageCode)
    .filter((row) => (row.fromDate ?? day) <= day && day <= (row.toDate ?? day))
    .sort((a, b) => (b.fromDate ?? 0) - (a.fromDate ?? 0) || (a.toDate ?? day) - (b.toDate ?? day))[0];
}

/** The first name in alphabetical order, so that it does not depend on the order of the rows. */
export function junctionName({ junctions }: Reference, splc: string): string | undefined {
  return junctions
    .get(splc)
    ?.flatMap((row) => row.name || [])
    .sort()[0];
}

/** `Decatur (352140)`, or `SPLC 352140 (NS–PVRR)` when the table has no name for it. */
export function junctionTitle(reference: Reference, splc: string | null): string {
  if (splc === null) return 'No junction';
  const name = junctionName(reference, splc);
  if (name) return `${name} (${splc})`;
  const [row, other] = reference.junctions.get(splc) ?? [];
  return row && !other ? `SPLC ${splc} (${row.road1}–${row.road2})` : `SPLC ${splc}`;
}
