import type { Minute } from '../../core/common/time.ts';
import { inChunks } from './messages.ts';
import { required } from './random.ts';
import type { SentReport } from './reports.ts';

/** A TRAIN10 from a road to Railinc. */
export interface ReportMessage {
  type: 'TRAIN10';
  sender: string;
  number: number;
  sentAt: Minute;
  reports: SentReport[];
  /** Its text, if our copy is damaged. */
  arrivedAs?: string;
}

/** Keeps a message within 12,000 bytes even when every car is a claim in a group of its own. */
const CARS_PER_MESSAGE = 90;

function timeOf(report: SentReport): Minute {
  return report.kind === 'claim' ? report.start : report.at;
}

/** A cut that is rejected was keyed in by itself, and so is the only group of its message. */
function batchOf(report: SentReport): string {
  return `${report.sentAt} ${report.sender} ${report.rejected ? `${timeOf(report)} ${report.splc}` : ''}`;
}

/** Each road numbers its messages in a sequence of its own (§1.2.1). */
export function reportMessagesOf(reports: SentReport[]): ReportMessage[] {
  const lastNumbers = new Map<string, number>();
  return [...Map.groupBy(reports, batchOf)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, batch]) =>
      inChunks(
        batch.toSorted((a, b) => timeOf(a) - timeOf(b)),
        CARS_PER_MESSAGE,
      ),
    )
    .map((chunk) => {
      const { sender, sentAt } = required(chunk[0], 'a report');
      const number = (lastNumbers.get(sender) ?? 1200) + 1;
      lastNumbers.set(sender, number);
      return { type: 'TRAIN10', sender, number, sentAt, reports: chunk };
    });
}
