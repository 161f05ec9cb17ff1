import { grouped } from '../../../../core/common/words.ts';
import { LIMITS } from '../limits.ts';
import type { ZipMember } from '../zip.ts';
import { workbookPastLimit } from './budget.ts';
import { readXml } from './xml.ts';

/** A character that XML cannot hold is written as `_x000D_`, and an underscore that would start one as `_x005F_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Adds a `t` element to its string. A phonetic run is a guide to pronunciation, and no part of the text. */
export function withRun(soFar: string, run: string, parent: string): string {
  if (parent === 'rPh') return soFar;
  if (soFar.length + run.length > LIMITS.recordCharacters) {
    throw workbookPastLimit(`${grouped(LIMITS.recordCharacters)} characters in one cell`);
  }
  return soFar + unescaped(run);
}

const OFFSET_BYTES = 4;

function withRoom(buffer: Buffer, length: number): Buffer {
  return length <= buffer.length ? buffer : Buffer.concat([buffer], 2 * length);
}

/** The texts that cells refer to by number. They are kept as bytes, since millions of strings would fill the heap. */
export class SharedStrings {
  private bytes: Buffer = Buffer.alloc(0);
  /** Where each string starts, and where the last one ends. */
  private offsets: Buffer = Buffer.alloc(OFFSET_BYTES);
  private count = 0;

  async read(part: ZipMember): Promise<void> {
    let text = '';
    await readXml(part, {
      open() {},
      close: (name, run, parent) => {
        if (name === 't') text = withRun(text, run, parent);
        else if (name === 'si') {
          this.add(text);
          text = '';
        }
      },
    });
  }

  at(index: number): string {
    if (!Number.isInteger(index) || index < 0 || index >= this.count) throw new Error('the text of a cell is missing');
    return this.bytes.toString('utf8', this.offset(index), this.offset(index + 1));
  }

  private offset(index: number): number {
    return this.offsets.readUInt32LE(index * OFFSET_BYTES);
  }

  private add(text: string): void {
    const start = this.offset(this.count);
    this.count += 1;
    this.bytes = withRoom(this.bytes, start + Buffer.byteLength(text));
    this.offsets = withRoom(this.offsets, (this.count + 1) * OFFSET_BYTES);
    this.offsets.writeUInt32LE(start + this.bytes.write(text, start), this.count * OFFSET_BYTES);
  }
}
