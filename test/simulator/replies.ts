import type { Minute } from '../../core/common/time.ts';
import { OUR_ROAD } from './network.ts';
import type { ReportMessage } from './report-messages.ts';
import type { SentOfferStep, SentReport } from './reports.ts';

/** Railinc passes on an offer made to our road, or the denial of one of ours (§5.8.1). */
export interface RelayedOffer {
  message: 'TRAIN26' | 'TRAIN29';
  sentAt: Minute;
  step: SentOfferStep;
}

/** Railinc returns a report to the road that sent it (§2.2). */
export interface ErrorReply {
  message: 'TRAIN50';
  sentAt: Minute;
  report: Extract<SentReport, { kind: 'report' }>;
  originalNumber: number;
  /** The car's place in its group, from 1. */
  place: number;
}

export type Reply = RelayedOffer | ErrorReply;

/** What Railinc sends our road in answer to the roads' messages. */
export function repliesTo(messages: ReportMessage[]): Reply[] {
  return messages.flatMap(({ reports, sender, number, sentAt }) =>
    reports.flatMap((report, index): Reply[] => {
      if (report.kind === 'report' && report.rejected && sender === OUR_ROAD) {
        return [{ message: 'TRAIN50', sentAt: sentAt + 5, report, originalNumber: number, place: index + 1 }];
      }
      if (report.kind !== 'offer') return [];
      if (report.type === 82 && report.responsible === OUR_ROAD) return [{ message: 'TRAIN26', sentAt, step: report }];
      return report.type === 89 && report.holder === OUR_ROAD ? [{ message: 'TRAIN29', sentAt, step: report }] : [];
    }),
  );
}
