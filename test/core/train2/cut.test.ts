import { expect, test } from 'vitest';
import { EXAMPLES } from './examples/index.ts';
import { advice62, FEED, header, read } from './feeds.ts';

const NEXT = [header(62, 9), advice62(1), '$0001EOM'].join('\n');
/** What may follow the place where a file broke off. */
const SEQUELS = ['', '\r\n', '\0'.repeat(90), NEXT, `\n${NEXT}`, `\n226 Transfer complete\n${NEXT}`];
const MESSAGES: [string, string[]][] = [
  ...[0, 6, 10, 18].map((first, index, firsts) => [FEED[first], FEED.slice(first, firsts[index + 1] ?? 22)]),
  ...EXAMPLES.map(([section, records]) => [section, records]),
];

const said = (text: string) => read(text).facts.map(({ line: _, ...fact }) => JSON.stringify(fact));
const [NEXT_FACT] = said(NEXT);

test.each(MESSAGES)('%s, cut at any column, says nothing that the whole message does not', (_, records) => {
  const wrong: string[] = [];
  for (const whole of [records.join('\n'), records.join('')]) {
    const facts = said(whole);
    for (let length = 1; length < whole.length; length += 1) {
      // The sequels take turns, as all of them at every column would be slow.
      for (const sequel of [SEQUELS[length % 3], SEQUELS[3 + (length % 3)]]) {
        const text = whole.slice(0, length) + sequel;
        const found = said(text);
        const keepsNext = !sequel.endsWith(NEXT) || found.pop() === NEXT_FACT;
        if (!keepsNext || found.some((fact, index) => fact !== facts[index])) wrong.push(text);
      }
    }
  }
  expect(wrong.slice(0, 2)).toEqual([]);
});
