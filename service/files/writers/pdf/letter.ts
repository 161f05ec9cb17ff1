import type { Letterhead } from '../document.ts';
import { COLORS, leading, type Pen, style } from './pen.ts';

const BODY = style('regular', 10);
const STRONG = style('bold', 10);
const MUTED = style('regular', 9, 'muted');
/** In points from the top and the margin. It puts the addressee behind the window of a No. 10 envelope. */
const WINDOW = { top: 146, width: 280 };
const FACTS = { label: 320, value: 392 };
const SIGNATURE = { room: 30, width: 200 };
/** Leaves room for a stamp beside the name. */
const STAMP_WIDTH = 100;

export function drawLetterhead(pen: Pen, { from, to, facts }: Letterhead, subject: string): void {
  const [name = '', ...lines] = from;
  const large = style('bold', 16);
  pen.y -= 14;
  pen.columns([{ lines: pen.wrap(name, large, pen.width - STAMP_WIDTH), style: large, x: pen.left }]);
  for (const line of lines) pen.paragraph(line, MUTED);
  pen.y += 8;
  pen.rule(COLORS.accent, 1.5);

  const top = Math.max(pen.y + 16, WINDOW.top);
  pen.y = top;
  for (const [index, line] of to.entries()) {
    const used = index === 0 ? STRONG : BODY;
    pen.columns([{ lines: pen.wrap(line, used, WINDOW.width), style: used, x: pen.left }]);
  }
  const bottom = pen.y;
  pen.y = top;
  for (const [label, value] of facts) {
    pen.columns([
      { lines: [label], style: MUTED, x: pen.left + FACTS.label },
      { lines: pen.wrap(value, BODY, pen.width - FACTS.value), style: BODY, x: pen.left + FACTS.value },
    ]);
  }
  pen.y = Math.max(bottom, pen.y) + 22;
  pen.paragraph(`Re: ${subject}`, style('bold', 11));
  pen.y += 8;
}

export function drawParagraph(pen: Pen, text: string): void {
  pen.paragraph(text, BODY);
  pen.y += 8;
}

export function drawClosing(pen: Pen, lines: string[]): void {
  pen.keep(SIGNATURE.room + (lines.length + 2) * leading(BODY));
  pen.paragraph('Sincerely,', BODY);
  pen.y += SIGNATURE.room;
  pen.rule(COLORS.muted, 0.5, pen.left, pen.left + SIGNATURE.width);
  pen.y += 3;
  for (const line of lines) pen.paragraph(line, BODY);
  pen.y += 10;
}
