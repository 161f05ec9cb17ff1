const MORE = 128;
const KNOWN_WORDS = 8192;

/** Writes whole numbers and text in as few bytes as each needs: seven bits to a byte, lowest first. */
export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(1 << 12);
  length = 0;

  /** From 0 to 2^53. */
  count(value: number): void {
    if (this.length + 8 > this.bytes.length) {
      const larger = new Uint8Array(this.bytes.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    let rest = value;
    for (; rest >= MORE; rest = Math.floor(rest / MORE)) this.bytes[this.length++] = rest | MORE;
    this.bytes[this.length++] = rest;
  }

  signed(value: number): void {
    this.count(value < 0 ? -2 * value - 1 : 2 * value);
  }

  text(value: string | null): void {
    this.count(value === null ? 0 : value.length + 1);
    if (value) for (let index = 0; index < value.length; index += 1) this.count(value.charCodeAt(index));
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
    for (let scale = MORE; byte >= MORE; scale *= MORE) {
      byte = this.bytes[this.position++] ?? 0;
      value += (byte & ~MORE) * scale;
    }
    return value;
  }

  signed(): number {
    const value = this.count();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  text(): string | null {
    const length = this.count() - 1;
    if (length < 0) return null;
    const { bytes, position } = this;
    let slot = length;
    for (let index = 0; index < length; index += 1) slot = (slot * 37 + (bytes[position + index] ?? 0)) % KNOWN_WORDS;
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
