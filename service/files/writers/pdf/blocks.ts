import { sum } from '../../../../core/common/lists.ts';
import type { Entry, Fact, Figure } from '../document.ts';
import { COLORS, heightOf, leading, type Pen, style, type TextColumn, type TextStyle } from './pen.ts';

const BODY = style('regular', 9);
const SMALL = style('regular', 8, 'muted');
const GAP = 8;

function labeled(
  pen: Pen,
  [label, value]: Fact,
  labelWidth: number,
  labelStyle: TextStyle,
  valueStyle: TextStyle,
): TextColumn[] {
  return [
    { lines: pen.wrap(label, labelStyle, labelWidth - GAP), style: labelStyle, x: pen.left },
    { lines: pen.wrap(value, valueStyle, pen.width - labelWidth), style: valueStyle, x: pen.left + labelWidth },
  ];
}

/** `following` is how much of the next block must share its page. */
export function drawHeading(pen: Pen, heading: string, following: number): void {
  pen.y += 10;
  pen.keep(22 + following);
  pen.pdf.outline.addItem(heading);
  pen.paragraph(heading, style('bold', 12, 'accent'));
  pen.y += 5;
}

export function drawText(pen: Pen, text: string): void {
  pen.paragraph(text, BODY);
  pen.y += GAP;
}

export function drawNote(pen: Pen, text: string): void {
  pen.paragraph(text, SMALL);
  pen.y += GAP;
}

export function drawFacts(pen: Pen, facts: Fact[]): void {
  for (const fact of facts) {
    const parts = labeled(pen, fact, 112, style('regular', 9, 'muted'), BODY);
    pen.keep(heightOf(parts));
    pen.columns(parts);
    pen.y += 3;
  }
  pen.y += GAP;
}

export function drawFigures(pen: Pen, figures: Figure[]): void {
  const width = (pen.width - GAP * (figures.length - 1)) / figures.length;
  const room = width - 2 * GAP;
  const notes = figures.map(({ note }) => (note ? pen.wrap(note, SMALL, room) : []));
  const widest = Math.max(...figures.map(({ value }) => pen.widthOf(value, style('bold', 1))));
  const large = style('bold', Math.min(16, room / widest));
  const height = 48 + Math.max(...notes.map((lines) => lines.length)) * leading(SMALL);
  pen.keep(height);
  for (const [index, { label, value }] of figures.entries()) {
    const x = pen.left + index * (width + GAP);
    pen.pdf.roundedRect(x, pen.y, width, height, 3).fill(COLORS.wash);
    pen.put(label, style('bold', 8, 'muted'), x + GAP, pen.y + 7);
    pen.put(value, large, x + GAP, pen.y + 19);
    for (const [line, text] of (notes[index] ?? []).entries())
      pen.put(text, SMALL, x + GAP, pen.y + 41 + line * leading(SMALL));
  }
  pen.y += height + 12;
}

function entryRows(pen: Pen, { title, figure, subtitle, facts, happenings = [], quotes }: Entry): TextColumn[][] {
  const strong = style('bold', 9.5);
  return [
    [
      { lines: pen.wrap(title, strong, pen.width - pen.widthOf(figure, strong) - GAP), style: strong, x: pen.left },
      { lines: [figure], style: strong, x: pen.right, align: 'right' },
    ],
    [{ lines: pen.wrap(subtitle, SMALL, pen.width), style: SMALL, x: pen.left }],
    ...facts.map((fact) => labeled(pen, fact, 62, SMALL, style('regular', 8.5))),
    ...happenings.map(({ when, what, where }, index) => {
      const used = style('regular', 8.5);
      const room = pen.width - 150 - (where ? 92 : 0);
      return [
        { lines: index === 0 ? ['Evidence'] : [], style: SMALL, x: pen.left },
        { lines: [when], style: used, x: pen.left + 62 },
        { lines: pen.wrap(what, used, room), style: used, x: pen.left + 150 },
        { lines: pen.wrap(where, used, 84), style: used, x: pen.right - 84 },
      ];
    }),
    ...quotes.map(({ source, text }, index) => {
      const label = { lines: index === 0 ? ['Evidence'] : [], style: style('regular', 7.5, 'muted'), x: pen.left };
      const cited = style('regular', 7, 'muted');
      const quoted = style('mono', 7);
      return [
        label,
        { lines: pen.wrap(source, cited, 132), style: cited, x: pen.left + 62 },
        { lines: pen.wrap(text, quoted, pen.width - 200), style: quoted, x: pen.left + 200 },
      ];
    }),
  ];
}

export function entryHeight(pen: Pen, entry: Entry): number {
  return sum(entryRows(pen, entry), (parts) => heightOf(parts) + 2) + 7;
}

export function drawEntry(pen: Pen, entry: Entry): void {
  const title = `${entry.title} (continued)`;
  pen.keep(entryHeight(pen, entry));
  pen.rule();
  pen.y += 7;
  pen.onNewPage = () => pen.paragraph(title, SMALL);
  for (const parts of entryRows(pen, entry)) {
    pen.columns(parts);
    pen.y += 2;
  }
  pen.onNewPage = null;
  pen.y += 6;
}

export const SIGNATURE_HEIGHT = 42;

export function drawSignatures(pen: Pen, roles: string[]): void {
  pen.keep(roles.length * SIGNATURE_HEIGHT);
  for (const role of roles) {
    pen.y += SIGNATURE_HEIGHT - 14;
    const spaces = [
      [role, 0, 0.36],
      ['Signature', 0.39, 0.78],
      ['Date', 0.81, 1],
    ] as const;
    for (const [label, from, to] of spaces) {
      pen.rule(COLORS.muted, 0.5, pen.left + from * pen.width, pen.left + to * pen.width);
      pen.put(label, SMALL, pen.left + from * pen.width, pen.y + 2);
    }
    pen.y += 14;
  }
  pen.y += GAP;
}
