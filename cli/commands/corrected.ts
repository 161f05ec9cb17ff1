import type { CorrectedFinding } from '../../service/api/index.ts';
import { counted, formatCause, formatDecision, grouped, isRoutine } from '../../service/words.ts';
import { money, print } from '../output.ts';

function printOne(one: CorrectedFinding): void {
  const { kind, car, direction, originalCents, state, cents } = one;
  const heading = [
    kind,
    car,
    direction !== 'none' && `was ${money(originalCents)}`,
    state === 'resolved' ? '[resolved]' : `[partly corrected, ${money(cents)} left]`,
  ];
  const details = [...one.decisions.map(formatDecision), ...one.causes.map(formatCause), one.id];
  print(heading.filter(Boolean).join('  '), ...details.map((line) => `  ${line}`), '');
}

export function printCorrected(corrected: readonly CorrectedFinding[], withFreeTime: boolean): void {
  const listed = corrected.filter((one) => withFreeTime || !isRoutine(one));
  const others = corrected.length - listed.length;
  print(
    `${counted(corrected.length, 'finding')} put right. Only what is left of a finding counts in the open totals.`,
    '',
  );
  listed.forEach(printOne);
  if (others > 0) print(`Add --corrected to list the ${grouped(others)} about free time.`, '');
}
