// Drafts a message for each finding or event report that the clerk selects, independently of the others.

import { type Car, carName } from '../../core/common/car.ts';
import { Clock } from '../../core/common/clock.ts';
import { formatTime } from '../../core/common/time.ts';
import { FINDING_KINDS, mayHaveMessage } from '../../core/findings/kinds.ts';
import { carHistory } from '../../core/history/car-history.ts';
import { closingOf, isSurelyClosed } from '../../core/outgoing/aging.ts';
import { draftCorrection, formatReport, ownReports } from '../../core/outgoing/correction.ts';
import { type Draft, type Obstacle, obstacle, type Situation } from '../../core/outgoing/draft.ts';
import { Form, type MessageAnswers, type Question } from '../../core/outgoing/form.ts';
import { draftFor, noMessage } from '../../core/outgoing/from-finding.ts';
import { replayCar } from '../../core/replay/replay.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import { snapshot } from '../../db/file/database.ts';
import { factsOfCar } from '../../db/imports/facts.ts';
import type { ListedFinding } from '../../db/results/findings.ts';
import { selectedFindings } from '../findings/decide.ts';
import { withRange } from '../results/ranges.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { CheckedRequest } from './request.ts';

const FINDINGS_PER_STEP = 50;

export interface Proposal {
  id: string;
  title: string;
  /** Null for a report. */
  finding: ListedFinding | null;
  questions: Question[];
  result: Draft | Obstacle;
}

/** Loads all of the car's facts, because events after the month decide what may still be sent. */
function situationOf(ledger: Ledger, road: string, car: Car): Situation {
  const reference = ledger.reference();
  const today = ledger.today();
  const history = carHistory(car, sortFacts(factsOfCar(ledger.db, car)), reference);
  return { road, history, reference, today, replay: replayCar(history, reference, new Clock(today)) };
}

function forFinding(ledger: Ledger, road: string, finding: ListedFinding, answers?: MessageAnswers): Proposal {
  const { id, kind, car, state } = finding;
  const form = new Form(answers);
  let result: Draft | Obstacle;
  if (state === 'resolved' || state === 'dismissed') result = obstacle('no-message', `It is ${state}.`);
  else if (car === null || !mayHaveMessage(kind)) result = noMessage(finding);
  else result = draftFor(situationOf(ledger, road, car), finding, form);
  const title = `${FINDING_KINDS[kind].title}${car === null ? '' : `, ${carName(car)}`}`;
  return { id, title, finding, questions: form.questions, result };
}

function forReport(ledger: Ledger, road: string, car: Car, id: string, answers?: MessageAnswers): Proposal {
  const situation = situationOf(ledger, road, car);
  const own = ownReports(situation).find((one) => one.id === id);
  if (!own) throw new Refusal('not-found', `${road} has no report ${id} in the ledger.`);
  const form = new Form(answers);
  const result = draftCorrection(situation, own, form);
  const title = `${carName(car)}: ${formatReport(own.report)}`;
  return { id, title, finding: null, questions: form.questions, result };
}

/** `use` runs on the same snapshot of the ledger as the proposals. */
export function withProposals<Result>(
  ledger: Ledger,
  { road, about, answers = {} }: CheckedRequest,
  task: Task,
  use: (proposals: Proposal[]) => Result,
): Promise<Result> {
  if ('report' in about)
    return snapshot(ledger.db, () => use([forReport(ledger, road, about.car, about.report, answers[about.report])]));
  return withRange(ledger, { road, ...about }, task, async (range) => {
    const findings = selectedFindings(ledger, range, { road, ...about });
    const proposals: Proposal[] = [];
    for (const [done, finding] of findings.entries()) {
      if (done % FINDINGS_PER_STEP === 0)
        await task.step({ stage: 'computing', label: 'messages', done, total: findings.length });
      proposals.push(forFinding(ledger, road, finding, answers[finding.id]));
    }
    return use(proposals);
  });
}

export function queryOpenReports(
  ledger: Ledger,
  args: { road: string; car: Car },
): Promise<{ reports: { id: string; at: string; title: string; rejected: boolean; closesAt: string }[] }> {
  return snapshot(ledger.db, () => ({
    reports: ownReports(situationOf(ledger, args.road, args.car))
      .filter(({ latestAt }) => !isSurelyClosed(latestAt, ledger.today()))
      .map(({ id, report, localAt, isRejected }) => ({
        id,
        at: formatTime(report.at),
        title: formatReport(report),
        rejected: isRejected,
        closesAt: formatTime(closingOf(localAt)),
      })),
  }));
}
