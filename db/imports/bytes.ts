const MORE = 128;
const KNOWN_WORDS = 8192;

/** Writes whole numbers and text in as few bytes as each needs: seven bits to a byte, lowest first. */
export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(1 << 12);
  length = 0;

  #makeRoom(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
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

/** A few thousand roads, places and codes make up nearly all of the text, so each is built once. */
const knownWords: (string | undefined)[] = new Array(KNOWN_WORDS).fill(undefined);

export class ByteReader {
  readonly bytes: Uint8Array;
  position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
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

  text(): string | null {
    const length = this.count() - 1;
    if (length < 0) return null;
    const { bytes, position } = this;
    let slot = length;
    for (let index = 0; index < length; index += 1)
      slot = (slot * 37 + (bytes[position + index] ?? 0)) & (KNOWN_WORDS - 1);
    const known = knownWords[slot];
    let same = 0;
    if (known?.length === length) while (same < length && known.charCodeAt(same) === bytes[position + same]) same += 1;
    if (known !== undefined && same === known.length && same === length) {
      this.position += length;
      return known;
    }
    let text = '';
    for (let index = 0; index < length; index += 1) text += String.fromCharCode(this.count());
    if (this.position - position === length) knownWords[slot] = text;
    return text;
  }
}
