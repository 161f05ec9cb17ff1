import { joined } from '../common/lists.ts';
import { type Doubt, doubtsDuring } from '../liability/doubt.ts';
import { brokenChainDoubts, unadvisedReportDoubts } from './chain.ts';
import type { DoubtContext } from './context.ts';
import { feedsEndDoubts, lossDoubts, pendingTransferDoubts } from './feeds.ts';
import { contradictionDoubts, omissionDoubts, silenceDoubts } from './on-hand.ts';
import { unpostedTransferDoubts } from './unposted.ts';

const SOURCES = [
  unadvisedReportDoubts,
  brokenChainDoubts,
  contradictionDoubts,
  omissionDoubts,
  silenceDoubts,
  lossDoubts,
  feedsEndDoubts,
  pendingTransferDoubts,
  unpostedTransferDoubts,
];

/** Every doubt about the car's official timeline that covers at least one hour of the month. */
export function carDoubts(context: DoubtContext): Doubt[] {
  const doubts = joined(SOURCES, (source) => source(context));
  return doubtsDuring(doubts, [context.span]);
}
