// An error reply copies fields from a report that was at fault, so they may hold anything.
import { formatException, STATUS_MEANINGS } from '../../records/codes.ts';
import { filler, fixed, LETTERS, NUMBER, remark } from '../field-types.ts';
import { type Context, type FieldRow, type FieldType, fieldOf, type Layout, Violation } from '../layout.ts';
import { timeAs } from '../time-types.ts';
import { REPORT } from './event-fields.ts';
import { CAR_NUMBER, isDitto, markAbove } from './reported-car.ts';

/** Reads an invalid value as null. */
export function echoed<Value>([name, width, type]: FieldRow<Value>): FieldRow<Value | null> {
  const lenient: FieldType<Value | null> = {
    read(text, start, end, context) {
      const value = type.read(text, start, end, context);
      return value instanceof Violation ? null : value;
    },
    write: (value) => (value === null ? ' '.repeat(width) : type.write(value, width)),
    meaning: (value) => (value === null ? 'blank or unreadable in the original report' : type.meaning?.(value)),
    plain: type.plain,
    role: 'free-text',
  };
  return [name, width, lenient];
}

export function echoedTime(name: string, pattern: Parameters<typeof timeAs>[0]): FieldRow<number | null> {
  return echoed([name, pattern.length, timeAs(pattern)]);
}

/** Positions that are shown, but not read. */
export function echoedText(name: string, width: number, meanings?: Record<string, string>): FieldRow<string | null> {
  return [name, width, { ...remark(meanings), role: 'free-text' }];
}

export const ECHO = {
  event: echoed(REPORT.event),
  splc: echoed(REPORT.splc),
  longSplc: echoed(REPORT.longSplc),
  from: echoed(REPORT.from),
  to: echoed(REPORT.to),
  delimiter: ['Delimiter', 1, filler(':')],
} as const;

/** The rows that say which report a reply is about. */
export function referenceRows(day: 'YYMMDD' | 'CCYYMMDD') {
  return {
    originalDay: echoedTime('Date of the original message', day),
    originalMessageNumber: echoed(['Original message number', 4, NUMBER]),
    originalGroupNumber: echoed(['Original group number', 4, NUMBER]),
  };
}

const POSITION = /(\d{4})(?:[DG]\d\d-.*)?$/i;

/** A reply repeats only the details at fault, so a ditto mark holds only if none was left out since the initial. */
function dittoedMark(text: string, context: Context | undefined): string | undefined {
  const positionIn = (record = ''): number => Number(POSITION.exec(record.trimEnd())?.[1]);
  return positionIn(text) - positionIn(context?.above) === context?.dittos ? markAbove(context) : undefined;
}

const MARK: FieldType<string> = {
  read: (text, start, end, context) =>
    (isDitto(text, start, end) && dittoedMark(text, context)) || LETTERS.read(text, start, end),
  write: LETTERS.write,
};

/** A number that had dropped its zeros may come back with blanks on either side. With both, it has lost a digit. */
const LOOSE_NUMBER: FieldType<number> = {
  read(text, start, end) {
    const whole = text.slice(start, end);
    const digits = /^ *([1-9]\d*) *$/.exec(whole)?.[1] ?? whole;
    return CAR_NUMBER.read(digits, 0, digits.length);
  },
  write: NUMBER.write,
};

export function echoedCarRows(numberWidth: 6 | 10) {
  return {
    start: ['Start character', 1, fixed('+')],
    mark: echoed(['Car initial', 4, MARK]),
    number: echoed(['Car number', numberWidth, LOOSE_NUMBER]),
    status: echoedText('Status', 1, STATUS_MEANINGS),
  } as const;
}

const EXCEPTION = /[DG]\d\d-\d\d/g;
const NOT_EXCEPTIONS = new Violation('02', 'must list fields and codes, as in G04-11,G05-03');

/** G00-00 and D00-00 only say that there are more exceptions, or that the fault is in another record (§4.5.2). */
export function isPointer(exception: string): boolean {
  return exception.endsWith('00-00');
}

/** `field G04: exception 11, …; field G05: exception 03, …` */
export function formatExceptions(exceptions: readonly string[]): string {
  return exceptions
    .map((exception) =>
      isPointer(exception)
        ? `${exception}: the fault is in another record, or there are more`
        : `field ${exception.slice(0, 3)}: ${formatException(exception.slice(4))}`,
    )
    .join('; ');
}

const EXCEPTIONS: FieldType<string[]> = {
  read(text, start, end) {
    const list = text.slice(start, end);
    // §3.2.4 and §5.5.1 print the comma as a period, and §7.2.1 keeps the dash of an empty slot.
    return /^[-,. ]*$/.test(list.replace(EXCEPTION, '')) ? (list.match(EXCEPTION) ?? []) : NOT_EXCEPTIONS;
  },
  write: (exceptions, width) => exceptions.join(',').padEnd(width),
  meaning: (exceptions) => formatExceptions(exceptions) || 'none in this record',
  role: 'list',
};

/** Each exception takes seven positions with its comma. */
export function exceptionsRow(most: number): FieldRow<string[]> {
  return ['Exceptions', 7 * most, EXCEPTIONS, 'tail'];
}

/** A list whose separators are there even when its slots are empty (§7.2.1). */
export function exceptionSlots(count: number): FieldType<string[]> {
  const slots = (exceptions: string[]): string[] =>
    Array.from({ length: Math.max(count, exceptions.length) }, (_, index) => exceptions[index] ?? '   -  ');
  return { ...EXCEPTIONS, write: (exceptions, width) => slots(exceptions).join(',').padEnd(width, ',') };
}

const OPENS_EXCEPTIONS = /[DG]\d\d-\d\d/iy;

/** Tells layouts apart by where their exceptions begin, or, when there are none, by length. Give the shortest first. */
export function byExceptions<Values>(
  ...layouts: [Layout<Values>, ...Layout<Values>[]]
): (text: string) => Layout<Values> {
  const columns = layouts.map((layout) => ({ layout, start: fieldOf(layout, 'exceptions').start }));
  return (text) => {
    const opensAt = ({ start }: { start: number }): boolean => {
      OPENS_EXCEPTIONS.lastIndex = start;
      return OPENS_EXCEPTIONS.test(text);
    };
    return (
      (columns.find(opensAt) ?? columns.find(({ start }) => text.length <= start) ?? columns.at(-1))?.layout ??
      layouts[0]
    );
  };
}
