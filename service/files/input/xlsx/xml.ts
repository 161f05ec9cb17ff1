import { SaxesParser } from 'saxes';
import { grouped } from '../../../../core/common/words.ts';
import { LIMITS } from '../limits.ts';
import type { ZipMember } from '../zip.ts';
import { workbookPastLimit } from './budget.ts';

export type Attributes = Record<string, string | undefined>;

/** Names come without a prefix, so the strict and the transitional forms of the format read alike. */
export interface XmlReader {
  open(name: string, attributes: Attributes, parent: string): void;
  /** `text` is what stands between the element's last tag and its end. */
  close?(name: string, text: string, parent: string): void;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function decoderFor([first]: Uint8Array): InstanceType<typeof TextDecoder> {
  if (first === 0xff) return new TextDecoder('utf-16le');
  return new TextDecoder(first === 0xfe ? 'utf-16be' : 'utf-8');
}

/** Streams one part of a workbook to the reader. */
export async function readXml(part: ZipMember, reader: XmlReader): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const path: string[] = [];
  let text = '';
  let sinceTag = 0;
  const addText = (more: string): void => {
    text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  // The packaging rules forbid a document type, because its entities can expand without end.
  parser.on('doctype', () => parser.fail('it declares a document type'));
  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    reader.open(name, tag.attributes, path.at(-1) ?? '');
    if (path.push(name) > LIMITS.xmlDepth) throw workbookPastLimit(`${LIMITS.xmlDepth} elements inside one another`);
    text = '';
    sinceTag = 0;
  });
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    reader.close?.(name, text, path.at(-1) ?? '');
    text = '';
  });
  let decoder: ReturnType<typeof decoderFor> | undefined;
  for await (const chunk of part.open()) {
    decoder ??= decoderFor(chunk);
    const piece = decoder.decode(chunk, { stream: true });
    sinceTag += piece.length;
    parser.write(piece);
    if (sinceTag > LIMITS.xmlCharacters) {
      throw workbookPastLimit(`${grouped(LIMITS.xmlCharacters)} characters in one tag or text`);
    }
  }
  parser.close();
}
