export function grouped(whole: number): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1234.50`, with a minus sign when negative. */
export function decimalDollars(cents: number): string {
  const size = Math.abs(cents);
  return `${cents < 0 ? '-' : ''}${Math.floor(size / 100)}${size % 100 < 10 ? '.0' : '.'}${size % 100}`;
}

/** `$1,234.50` */
export function dollars(cents: number): string {
  const size = Math.abs(cents);
  return `${cents < 0 ? '-' : ''}$${grouped(Math.floor(size / 100))}.${String(size % 100).padStart(2, '0')}`;
}

/** `$0.85`, with as many of its six decimals as it needs. */
export function rateInDollars(microdollars: number): string {
  const decimals = String(microdollars % 1_000_000).padStart(6, '0');
  return `$${Math.floor(microdollars / 1_000_000)}.${decimals.replace(/0{1,4}$/, '')}`;
}

/** `1 hour`, `1,200 hours` */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${Math.abs(count) === 1 ? '' : 's'}`;
}

/** `a, b and c` */
export function listed(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export const STATUS_WORDS = { L: 'loaded', E: 'empty', U: 'of unknown status' } as const;

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `2026-03-01 00:01`, from a time or an instant in ISO 8601. */
export function fullTime(time: string): string {
  return time.slice(0, 16).replace('T', ' ');
}

/** The lines of an address, which are separated by semicolons or line breaks. */
export function addressLines(text: string | null | undefined): string[] {
  return (text ?? '').split(/[;\r\n]/).flatMap((line) => line.trim() || []);
}

/** Text on one line, with a semicolon for each line break. */
export function oneLine(text: string): string {
  return text
    .split(/[\r\n]/)
    .flatMap((line) => line.trim() || [])
    .join('; ');
}
