const LINE_BREAKS = /[\r\n\u0085]+/g;
const HEADER_AND_MORE = /^#.{37}\/(?:\d{9}\/.{22}\/)? *[*+]/;
const SAMPLE_LENGTH = 4096;

/** Whether a feed with no line breaks was cut into lines of one width, wherever its records fell. */
export function isWrapped(start: string): boolean {
  const lines = start.slice(0, SAMPLE_LENGTH).trim().split(LINE_BREAKS);
  // The last line may be short.
  const [first = '', ...others] = lines.slice(0, -1);
  return HEADER_AND_MORE.test(first) && others.every((line) => line.length === first.length);
}

export function unwrapped(text: string): string {
  return text.replace(LINE_BREAKS, '');
}
