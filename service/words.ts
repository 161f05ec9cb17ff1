// The command line may not import core/, so it gets the findings' wording from here.

export { americanTime, monthsTitle, monthTitle } from '../core/common/american-dates.ts';
export { duration } from '../core/common/time.ts';
export { centsIn } from '../core/common/typed-dollars.ts';
export { counted, dollars, fullTime, grouped, sentences } from '../core/common/words.ts';
export { totalFacts } from '../core/ddct/totals.ts';
export { formatUnconfirmed, reasonsOf } from '../core/doubts/words.ts';
export { formatCause } from '../core/findings/correction.ts';
export { formatDecision } from '../core/findings/decision-words.ts';
export { formatFindingCount, formatStates, isRoutine, routineTitle } from '../core/findings/routine.ts';
export { isOtherConnection } from '../core/hire/connections.ts';
export { formatDifferences } from '../core/hire/differences.ts';
export { EARNED_LABEL, formatEarned, PROJECTED_LABEL } from '../core/hire/earned.ts';
export { COST_NOTE, unpricedNotice, whyNoCost } from '../core/on-line/words.ts';
export * from '../core/trends/words.ts';
