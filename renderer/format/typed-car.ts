/**
 * A mark and a number out of whatever was typed or pasted: in either order, with any punctuation, and with the
 * status letter that follows a car in a raw record.
 */
export function carText(typed: string): string {
  const plain = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '');
  const mark = /[A-Z]+/.exec(plain)?.[0];
  const number = /\d+/.exec(plain)?.[0];
  return [mark, number].filter(Boolean).join(' ');
}
