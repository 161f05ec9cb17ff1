// The values that only the clerk can give. They are parsed here, so that a typo holds up only its own draft.

import { isoFromTyped } from '../common/american-dates.ts';
import { formatReadableTime, type Minute, parseTime } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { fullSplc, type Located, splitSplc } from '../records/event-reports.ts';
import type { LoadStatus } from '../records/facts.ts';
import { type Obstacle, obstacle } from './draft.ts';

export const ANSWER_NAMES = [
  'message',
  'responsible',
  'posted',
  'at',
  'splc',
  'partner',
  'status',
  'resend',
  'offeringOfficer',
  'offeringTelephone',
  'receivingOfficer',
  'receivingTelephone',
] as const;
export type AnswerName = (typeof ANSWER_NAMES)[number];
export type MessageAnswers = { [Name in AnswerName]?: string | undefined };

export interface Question {
  name: AnswerName;
  label: string;
  /** The default answer. Blank if an answer is required. */
  usual: string;
  choices?: { value: string; label: string }[];
}

/** Asks a draft's questions. Each gives null when its answer is missing or unreadable, and `obstacle` then says so. */
export class Form {
  readonly questions: Question[] = [];
  readonly #answers: MessageAnswers;
  readonly #problems: string[] = [];

  constructor(answers: MessageAnswers = {}) {
    this.#answers = answers;
  }

  #ask<Value>(question: Question, parse: (text: string) => Value | null, expected: string): Value | null {
    const isNew = !this.questions.some(({ name }) => name === question.name);
    if (isNew) this.questions.push(question);
    const text = this.#answers[question.name]?.trim() || question.usual;
    const value = parse(text.toUpperCase());
    if (value === null && isNew)
      this.#problems.push(`${question.label}: give ${expected}${text && `, not "${text}"`}.`);
    return value;
  }

  choice<Value extends string>(
    name: AnswerName,
    label: string,
    labels: Record<Value, string>,
    usual: NoInfer<Value> | '',
  ): Value | null {
    const values = Object.keys(labels) as Value[];
    const choices = values.map((value) => ({ value, label: labels[value] }));
    const parse = (text: string): Value | null => values.find((value) => value.toUpperCase() === text) ?? null;
    return this.#ask({ name, label, usual, choices }, parse, values.join(' or '));
  }

  road(name: AnswerName, label: string, usual: string): string | null {
    return this.#ask({ name, label, usual }, (text) => /^[A-Z]{2,4}$/.exec(text)?.[0] ?? null, 'two to four letters');
  }

  time(label: string, usual: Minute | null): Minute | null {
    return this.#ask(
      { name: 'at', label, usual: usual === null ? '' : formatReadableTime(usual) },
      (text) => (text.includes(':') ? parseTime(isoFromTyped(text)) : null),
      'a date and time, as in 2026-03-01 14:05',
    );
  }

  /** The six-digit SPLC comes first (§2.1.1). Nine digits that start with 000 but do not end with it are misaligned. */
  splc(usual: Located): Located | null {
    const parse = (text: string): Located | null => {
      const splc = /^(\d{6})(?:000)?$/.exec(text)?.[1] ?? /^(?!000)\d{9}$/.exec(text)?.[0];
      return splc ? splitSplc({ splc }) : null;
    };
    return this.#ask({ name: 'splc', label: 'SPLC', usual: fullSplc(usual) }, parse, 'six digits, or nine');
  }

  /**
   * Free text for a field of `width` positions. It holds nothing that could pass for the start of a record.
   * The caller says why a blank one is needed.
   */
  words(name: AnswerName, label: string, width: number): string | null {
    const parse = (text: string): string | null =>
      text.length <= width && /^[A-Z\d .,()'-]+$/.test(text) ? text : null;
    const question = { name, label, usual: '' };
    if (!this.#answers[name]?.trim()) {
      this.questions.push(question);
      return null;
    }
    return this.#ask(question, parse, `up to ${width} plain letters or digits`);
  }

  /** A TRAIN10 has no code for an unknown status (§2.1.4). */
  status(usual: LoadStatus): 'L' | 'E' | null {
    return this.choice('status', 'Status', { L: 'Loaded', E: 'Empty' }, usual === 'U' ? '' : usual);
  }

  obstacle(lead?: string): Obstacle {
    return obstacle('needs-value', sentences(lead, ...this.#problems));
  }
}
