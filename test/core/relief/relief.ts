import { rate, story } from '../../support/story.ts';

/** The road's relief findings, with feeds that are long past the month. An hour costs $0.85 unless `rates` is given. */
export function relief(facts, terms, { road = 'PVRR', rates = [rate(850_000)], ...more } = {}) {
  const options = { feed: '12-08 06:00', today: '12-20', settings: { silentDays: 3650 }, ...more };
  return story(facts, { rows: [...rates, ...terms], ...options })
    .findings(road)
    .filter(({ kind }) => kind === 'agreement-unclaimed' || kind === 'rule22-unclaimed');
}

/** `NS 72 6120` for each finding, with a question mark if it is unconfirmed. Rule 22 gives its code for the road. */
export function figures(...given: Parameters<typeof relief>) {
  return relief(...given).map(
    ({ subject, hours, cents, unconfirmed }) => `${subject.split('.')[0]} ${hours} ${cents}${unconfirmed ? '?' : ''}`,
  );
}
