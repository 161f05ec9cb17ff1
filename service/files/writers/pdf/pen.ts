export const COLORS = {
  ink: '#1a2230',
  muted: '#566173',
  accent: '#1f5aa6',
  accentWash: '#dbe7f8',
  line: '#d5d9e1',
  wash: '#f2f4f7',
  warning: '#7d4e00',
  warningWash: '#fdf0d2',
};

export interface TextStyle {
  font: 'regular' | 'bold' | 'mono';
  size: number;
  color: string;
}

export function style(font: TextStyle['font'], size: number, color: keyof typeof COLORS = 'ink'): TextStyle {
  return { font, size, color: COLORS[color] };
}

export function leading({ size }: TextStyle): number {
  return size * 1.35;
}

/** In points. The page header and footer lie in the margins. */
const MARGINS = { side: 48, top: 58, bottom: 54 };

/** Draws down the pages, and starts a new one when the next thing will not fit. */
export class Pen {
  readonly pdf: PDFKit.PDFDocument;
  readonly left = MARGINS.side;
  readonly width: number;
  readonly right: number;
  y = MARGINS.top;
  /** Draws what a new page repeats, such as a table's header. */
  onNewPage: (() => void) | null = null;
  page = 1;
  readonly #bottom: number;
  readonly #onPageEnd: ((pen: Pen) => void) | null;

  /** Without `onPageEnd` the pen only counts pages, and draws no text. */
  constructor(pdf: PDFKit.PDFDocument, onPageEnd: ((pen: Pen) => void) | null) {
    this.#onPageEnd = onPageEnd;
    this.pdf = pdf;
    this.right = pdf.page.width - MARGINS.side;
    this.width = this.right - this.left;
    this.#bottom = pdf.page.height - MARGINS.bottom;
  }

  /** Starts a new page unless `height` fits. Content over half a page tall may break between its lines. */
  keep(height: number): void {
    const needed = height > (this.#bottom - MARGINS.top) / 2 ? 60 : height;
    if (this.y + needed > this.#bottom) this.newPage();
  }

  newPage(): void {
    this.#onPageEnd?.(this);
    this.pdf.addPage();
    this.page += 1;
    this.y = MARGINS.top;
    this.onNewPage?.();
  }

  widthOf(text: string, { font, size }: TextStyle): number {
    return this.pdf.font(font, size).widthOfString(text);
  }

  /** Breaks at spaces, and inside a word only when it is wider than a line. */
  wrap(text: string, style: TextStyle, width: number): string[] {
    const printable = text
      .normalize()
      .replace(/\r\n?/g, '\n')
      .replaceAll('\t', '  ')
      .replace(/[^\P{Cc}\n]/gu, '·');
    // pdfkit caches each word with its trailing space, so measuring the word alone would lay it out twice.
    const visibleWidth = (word: string): number =>
      this.widthOf(word, style) - (word.endsWith(' ') ? this.widthOf(' ', style) : 0);
    return printable.split('\n').flatMap((paragraph) => {
      const lines = [''];
      let used = 0;
      for (const word of paragraph.split(/(?<= )/)) {
        for (const piece of visibleWidth(word) > width ? [...word] : [word]) {
          if (used > 0 && used + visibleWidth(piece) > width) {
            lines.push('');
            used = 0;
          }
          lines[lines.length - 1] += piece;
          used += this.widthOf(piece, style);
        }
      }
      return lines.map((line) => line.trimEnd());
    });
  }

  /** One line, whose box starts at `y`. Styles of different sizes share a baseline when given the same `lineHeight`. */
  put(
    text: string,
    style: TextStyle,
    x: number,
    y: number,
    align: 'left' | 'right' = 'left',
    lineHeight = leading(style),
  ): void {
    if (text === '' || !this.#onPageEnd) return;
    const start = align === 'right' ? x - this.widthOf(text, style) : x;
    this.pdf.font(style.font, style.size).fillColor(style.color);
    this.pdf.text(text, start, y + lineHeight * 0.76, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** Draws columns of lines side by side, starting at the current position. */
  columns(parts: readonly TextColumn[]): void {
    const lineHeight = Math.max(...parts.map((part) => leading(part.style)));
    const count = Math.max(...parts.map(({ lines }) => lines.length));
    for (let line = 0; line < count; line += 1) {
      this.keep(lineHeight);
      for (const { lines, style, x, align } of parts) this.put(lines[line] ?? '', style, x, this.y, align, lineHeight);
      this.y += lineHeight;
    }
  }

  paragraph(text: string, style: TextStyle): void {
    const part = { lines: this.wrap(text, style, this.width), style, x: this.left };
    this.keep(heightOf([part]));
    this.columns([part]);
  }

  rule(color = COLORS.line, weight = 0.5, from = this.left, to = this.right): void {
    this.pdf.moveTo(from, this.y).lineTo(to, this.y).lineWidth(weight).stroke(color);
  }
}

export interface TextColumn {
  lines: string[];
  style: TextStyle;
  /** Its left edge, or its right edge if it is right-aligned. */
  x: number;
  align?: 'left' | 'right';
}

export function heightOf(parts: readonly TextColumn[]): number {
  return Math.max(...parts.map(({ lines }) => lines.length)) * Math.max(...parts.map((part) => leading(part.style)));
}
