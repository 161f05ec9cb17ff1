import { type Doubt, doubtsDuring } from '../liability/doubt.ts';
import { brokenChainDoubts, unadvisedReportDoubts } from './chain.ts';
import type { DoubtContext, DoubtSource } from './context.ts';
import { feedsEndDoubts, lossDoubts, pendingTransferDoubts } from './feeds.ts';
import { contradictionDoubts, omissionDoubts, silenceDoubts } from './on-hand.ts';

const SOURCES: DoubtSource[] = [
  unadvisedReportDoubts,
  brokenChainDoubts,
  contradictionDoubts,
  omissionDoubts,
  silenceDoubts,
  lossDoubts,
  feedsEndDoubts,
  pendingTransferDoubts,
];

/** Every stretch of the car's official timeline that is in doubt for an hour or more of the month. */
export function carDoubts(context: DoubtContext): Doubt[] {
  const doubts: Doubt[] = [];
  for (const source of SOURCES) doubts.push(...source(context));
  return doubtsDuring(doubts, [context.span]);
}
