/** Each word, with the other ways in which headers write it. */
const SPELLINGS: Record<string, string> = {
  amount: 'amt',
  appurtenance: 'appurt',
  empty: 'mty mt',
  equipment: 'equip eqp',
  from: 'start starting begin beginning first',
  hour: 'hours hourly hr hrs',
  initial: 'initials init',
  loaded: 'load ld',
  mark: 'marks',
  mile: 'miles mileage mi',
  month: 'mo',
  number: 'no num nbr nr',
  rate: 'rates',
  reference: 'ref',
  road: 'railroad rr carrier',
  to: 'end ending last thru through',
};
const USUAL_WORD = new Map(
  Object.entries(SPELLINGS).flatMap(([word, others]) => others.split(' ').map((other) => [other, word])),
);
/** Words that change nothing. Another unit, such as cents or kilometers, is not among them. */
const IGNORED_WORDS = new Set(['per', 'of', 'in', 'the', 'and', 'usd', 'dollars']);
const HINT = /\((?:y\/n|yyyy\W?mm(?:\W?dd)?|optional|required|\$ ?(?:\/|per) ?(?:hr|hour|mi|mile))\)/gi;

/** A header with only its letters and digits, so that `Loaded Hour Rate` and `LOADEDHOURRATE` are equal. */
export function squashed(header: string): string {
  return header.toLowerCase().replace(/[^a-z0-9#]/g, '');
}

/** A header's words in their usual spelling and a fixed order, so that `Rate/hr (loaded)` is `loaded_hour_rate`. */
export function meaning(header: string): string {
  return header
    .replace(HINT, ' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/(?<=\w\W*)#/g, ' number ')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter((word) => word !== '' && !IGNORED_WORDS.has(word))
    .map((word) => USUAL_WORD.get(word) ?? word)
    .sort()
    .join(' ');
}
