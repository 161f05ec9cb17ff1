import { carName } from '../common/car.ts';
import { contains, hourOf } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { nameInterchange } from '../liability/explain.ts';
import type { ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { type CarMonth, finding } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import { evidenceOf } from './disputes.ts';
import type { Finding } from './finding.ts';

/**
 * These codes are made from the delivery report (§6.3.2), so they cannot name another receiver. Within the hour the
 * delivering road loses no money by it, but its records and Railinc's have the car on different roads.
 */
function otherReceiver(
  { roadMonth, history }: CarMonth,
  { advice, reports }: ReplayedInterchange,
): Finding<'lcs-differs'>[] {
  const report = reports.find(({ side, from }) => side === 'delivery' && from === roadMonth.road);
  if (!advice || !report || report.action !== 'add' || !contains(roadMonth.span, advice.at)) return [];
  if (advice.to === report.to || !'VWDO'.includes(advice.code) || hourOf(advice.at) !== hourOf(report.at)) return [];
  return [
    finding(history.car, {
      kind: 'lcs-differs',
      subject: `${interchangeSubject(report)}.receiver`,
      counterparty: advice.to,
      explanation: sentences(
        `${carName(history.car)} was reported as ${nameInterchange(report)}.`,
        `Railinc's advice has ${nameInterchange(advice)} (code ${advice.code}), which cannot follow from that report.`,
        `The hours of ${roadMonth.road} are the same either way.`,
      ),
      remedy: `Check which road took the car. If it was ${report.to}, take it up with Railinc.`,
      evidence: evidenceOf(report, advice),
    }),
  ];
}

export function otherReceiverFindings(carMonth: CarMonth): Finding<'lcs-differs'>[] {
  return carMonth.replay?.lcsChain.flatMap((interchange) => otherReceiver(carMonth, interchange)) ?? [];
}
