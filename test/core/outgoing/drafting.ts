import { draftCorrection, ownReports } from '../../../core/outgoing/correction.ts';
import { Form } from '../../../core/outgoing/form.ts';
import { draftFor } from '../../../core/outgoing/from-finding.ts';
import { reportGroup } from '../../../core/train2/write-reports.ts';
import { at } from '../../support/story.ts';
import { car } from '../replay/transfers/cars.ts';

/** With its records, less their group numbers and trailing blanks. */
function spelt(result, form) {
  const groups = Array.isArray(result.content) ? result.content.map(reportGroup) : [];
  const records = groups.map(({ record, details }) => `${record.slice(5).trimEnd()} ${details.join('').trimEnd()}`);
  return { ...result, records, asked: form.questions.map(({ name }) => name) };
}

/** What `road` can write on a day. */
export function on(today, facts, { road = 'BBB', ...options } = {}) {
  const told = car(facts, { today, feed: today, ...options });
  const situation = { road, history: told.history, replay: told.replay(), reference: told.reference, today: at(today) };
  return {
    finding(kind, answers) {
      const finding = told.findings(road).find((one) => one.kind === kind);
      if (!finding) throw new Error(`There is no ${kind} among: ${told.findings(road).map((one) => one.kind)}`);
      const form = new Form(answers);
      return spelt(draftFor(situation, finding, form), form);
    },
    report(answers) {
      const form = new Form(answers);
      return spelt(draftCorrection(situation, ownReports(situation)[0], form), form);
    },
    reports: () => ownReports(situation),
  };
}
