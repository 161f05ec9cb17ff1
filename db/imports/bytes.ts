import { interned } from '../../core/common/lists.ts';

const MORE = 128;
const ZERO = 48;
/** Up to this many bytes, a loop copies faster than a view can be made. */
const SHORT_COPY = 100;
const KNOWN_BITS = 14;
/** In place of a word's key, this says that its text follows. */
const NOT_SHORT = -2;

/** Up to four ASCII characters or nine digits fit one integer, behind a leading 1 that keeps their length. */
function keyOf(word: string): number {
  const isShort = word.length <= 4;
  let key = word.length <= 9 ? 1 : 0;
  for (let index = 0; index < word.length && key > 0; index += 1) {
    const code = word.charCodeAt(index);
    if (isShort) key = code < MORE ? (key << 7) | code : 0;
    else key = code >= ZERO && code <= ZERO + 9 ? key * 10 + code - ZERO : 0;
  }
  return key === 0 ? NOT_SHORT : isShort ? key : -key;
}

/** Writes whole numbers and text in as few bytes as each needs: seven bits to a byte, lowest first. */
export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(1 << 12);
  length = 0;
  #view = new DataView(this.bytes.buffer);

  #makeRoom(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
    this.#view = new DataView(larger.buffer);
  }

  /** From 0 to 2^32 - 1. */
  count(value: number): void {
    this.#makeRoom(5);
    const { bytes } = this;
    let { length } = this;
    let rest = value >>> 0;
    for (; rest >= MORE; rest >>>= 7) bytes[length++] = rest | MORE;
    bytes[length] = rest;
    this.length = length + 1;
  }

  signed(value: number): void {
    this.count((value << 1) ^ (value >> 31));
  }

  /** A whole number of any size that is exact in a double, or null. */
  large(value: number | null): void {
    this.#makeRoom(8);
    let rest = value === null ? 0 : value < 0 ? -2 * value : 2 * value + 1;
    for (; rest > 0x7fffffff; rest = Math.floor(rest / MORE)) this.bytes[this.length++] = (rest % MORE) | MORE;
    this.count(rest);
  }

  copy({ bytes, view }: ByteReader, start = 0, end = bytes.length): void {
    this.#makeRoom(end - start);
    const shift = this.length - start;
    if (end - start > SHORT_COPY || end - start < 4) this.bytes.set(bytes.subarray(start, end), this.length);
    else {
      for (let at = start; at < end - 4; at += 4) this.#view.setInt32(at + shift, view.getInt32(at, true), true);
      this.#view.setInt32(end - 4 + shift, view.getInt32(end - 4, true), true);
    }
    this.length += end - start;
  }

  /** A section starts with its length, so that a reader can skip it. Give the result to `endSection`. */
  startSection(): number {
    this.count(0);
    return this.length;
  }

  endSection(start: number): void {
    if (this.length - start < MORE) this.bytes[start - 1] = this.length - start;
    else {
      const section = this.bytes.slice(start, this.length);
      this.length = start - 1;
      this.count(section.length);
      this.copy(new ByteReader(section));
    }
  }

  /** Later writing overwrites these bytes. */
  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Any text, but a mark, an SPLC or a code is written and read several times faster than by `text`. */
  word(value: string | null): void {
    this.#makeRoom(4);
    const key = value === null ? 0 : keyOf(value);
    const { bytes, length } = this;
    for (let byte = 0; byte < 4; byte += 1) bytes[length + byte] = key >> (8 * byte);
    this.length = length + 4;
    if (key === NOT_SHORT) this.text(value);
  }

  text(value: string | null): void {
    this.count(value === null ? 0 : value.length + 1);
    if (value === null) return;
    this.#makeRoom(value.length * 3);
    for (let index = 0; index < value.length; index += 1) {
      const code = value.charCodeAt(index);
      if (code < MORE) this.bytes[this.length++] = code;
      else this.count(code);
    }
  }
}

/** A few thousand roads, places and codes make up nearly all of the words, so each is built once. */
const knownKeys = new Int32Array(2 ** KNOWN_BITS);
const knownWords: (string | null)[] = new Array(2 ** KNOWN_BITS).fill(null);

function wordOf(key: number): string {
  if (key < 0) return String(-key).slice(1);
  let word = '';
  for (let rest = key; rest > 1; rest >>= 7) word = String.fromCharCode(rest & ~MORE & 0xff) + word;
  return word;
}

export class ByteReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  count(): number {
    let byte = this.bytes[this.position++] ?? 0;
    let value = byte & ~MORE;
    for (let shift = 7; byte >= MORE; shift += 7) {
      byte = this.bytes[this.position++] ?? 0;
      value |= (byte & ~MORE) << shift;
    }
    return value >>> 0;
  }

  signed(): number {
    const value = this.count();
    return (value >>> 1) ^ -(value & 1);
  }

  large(): number | null {
    let byte = this.bytes[this.position++] ?? 0;
    let value = byte & ~MORE;
    for (let scale = MORE; byte >= MORE; scale *= MORE) {
      byte = this.bytes[this.position++] ?? 0;
      value += (byte & ~MORE) * scale;
    }
    return value === 0 ? null : value % 2 === 0 ? -value / 2 : (value - 1) / 2;
  }

  /** Reads the length that starts a section, and returns where the section ends. */
  sectionEnd(): number {
    const length = this.count();
    return this.position + length;
  }

  word(): string | null {
    const key = this.view.getInt32(this.position, true);
    this.position += 4;
    if (key === NOT_SHORT) return this.text();
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - KNOWN_BITS);
    if (knownKeys[slot] !== key) [knownKeys[slot], knownWords[slot]] = [key, key === 0 ? null : interned(wordOf(key))];
    return knownWords[slot] as string | null;
  }

  text(): string | null {
    const length = this.count() - 1;
    if (length < 0) return null;
    let text = '';
    for (let index = 0; index < length; index += 1) text += String.fromCharCode(this.count());
    return text;
  }
}
