import { writeFile } from 'node:fs/promises';
import PDFDocument from 'pdfkit';
import { americanDate } from '../../../../core/common/american-dates.ts';
import type { Block, Document } from '../document.ts';
import type { Tick } from '../table.ts';
import { drawAddresses } from './addresses.ts';
import {
  drawEntry,
  drawFacts,
  drawFigures,
  drawHeading,
  drawNote,
  drawSignatures,
  drawText,
  entryHeight,
  SIGNATURE_HEIGHT,
} from './blocks.ts';
import { withDatesForPaper } from './dates.ts';
import { FONTS } from './fonts.ts';
import { drawLanes } from './lanes.ts';
import { drawClosing, drawLetterhead, drawParagraph } from './letter.ts';
import { COLORS, Pen, style } from './pen.ts';
import { drawTable } from './table.ts';

const PRODUCT = 'Car Hire Ledger';
const MARGINAL = style('regular', 7.5, 'muted');

function openingHeight(pen: Pen, block: Block | undefined): number {
  if (block && 'entry' in block) return entryHeight(pen, block.entry);
  if (block && 'table' in block) return 44 + 16 * Math.min(block.table.rowCount, 4);
  return block && 'signatures' in block ? block.signatures.length * SIGNATURE_HEIGHT : 60;
}

async function drawBlock(pen: Pen, block: Block, next: Block | undefined, tick: Tick): Promise<void> {
  if ('heading' in block) drawHeading(pen, block.heading, openingHeight(pen, next));
  else if ('text' in block) drawText(pen, block.text);
  else if ('paragraph' in block) drawParagraph(pen, block.paragraph);
  else if ('note' in block) drawNote(pen, block.note);
  else if ('closing' in block) drawClosing(pen, block.closing);
  else if ('facts' in block) drawFacts(pen, block.facts);
  else if ('figures' in block) drawFigures(pen, block.figures);
  else if ('entry' in block) drawEntry(pen, block.entry);
  else if ('addresses' in block) drawAddresses(pen, block.addresses);
  else if ('newPage' in block) pen.newPage();
  else if ('lanes' in block) drawLanes(pen, block.lanes);
  else if ('signatures' in block) drawSignatures(pen, block.signatures);
  else await drawTable(pen, block.table, tick);
}

function drawStamp(pen: Pen, { text, isWarning }: NonNullable<Document['stamp']>, size: number, y: number): void {
  const used = style('bold', size, isWarning ? 'warning' : 'accent');
  const width = pen.widthOf(text, used) + size * 1.4;
  pen.pdf.roundedRect(pen.right - width, y, width, size * 1.9, 3).lineWidth(0.75);
  pen.pdf.fillAndStroke(isWarning ? COLORS.warningWash : COLORS.accentWash, used.color);
  pen.put(text, used, pen.right - size * 0.7, y + size * 0.28, 'right');
}

function drawTitle(pen: Pen, { title, subtitle }: Document): void {
  pen.y -= 14;
  pen.paragraph(title, style('bold', 20));
  pen.paragraph(subtitle, style('regular', 11, 'muted'));
  pen.y += 8;
  pen.rule(COLORS.accent, 1.5);
  pen.y += 12;
}

function drawMargins(pen: Pen, { title, subtitle, stamp, date, letterhead }: Document, pageCount: number): void {
  const footY = pen.pdf.page.height - 38;
  if (pen.page > 1) pen.put(`${title}  ·  ${subtitle}`, MARGINAL, pen.left, 30);
  if (pen.page > 1 && stamp) drawStamp(pen, stamp, 7.5, 28);
  pen.put(letterhead?.footer ?? `Prepared on ${americanDate(date)} with ${PRODUCT}`, MARGINAL, pen.left, footY);
  pen.put(`Page ${pen.page} of ${pageCount}`, MARGINAL, pen.right, footY, 'right');
}

async function drawDocument(document: Document, onPageEnd: ((pen: Pen) => void) | null, tick: Tick): Promise<Pen> {
  const { title, subtitle, date, stamp, letterhead, isLandscape, blocks } = document;
  const pdf = new PDFDocument({
    size: 'LETTER',
    layout: isLandscape ? 'landscape' : 'portrait',
    margin: 0,
    // The default is Helvetica, whose metrics are not in the bundle.
    font: '',
    lang: 'en',
    displayTitle: true,
    info: { Title: `${title}: ${subtitle}`, Creator: PRODUCT, CreationDate: new Date(`${date}T12:00Z`) },
  });
  for (const [name, bytes] of Object.entries(FONTS)) pdf.registerFont(name, bytes);
  const pen = new Pen(pdf, onPageEnd);
  if (stamp) drawStamp(pen, stamp, 11, pen.y - 10);
  if (letterhead) drawLetterhead(pen, letterhead, title);
  else drawTitle(pen, document);
  for (const [index, block] of blocks.entries()) {
    await drawBlock(pen, block, blocks[index + 1], tick);
    await tick();
  }
  onPageEnd?.(pen);
  return pen;
}

/** The pages are counted first, because keeping them open until they can be numbered takes a megabyte each. */
export async function writePdf(composed: Document, path: string, tick: Tick): Promise<void> {
  const document = withDatesForPaper(composed);
  const { page: pageCount } = await drawDocument(document, null, tick);
  const { pdf } = await drawDocument(document, (pen) => drawMargins(pen, document, pageCount), tick);
  pdf.end();
  await writeFile(path, pdf);
}
