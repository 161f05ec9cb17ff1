/** What a letter would lack if it were written now. */
export interface MissingDetails {
  mark: string;
  /** It is the road that writes. */
  isOurs: boolean;
  missing: ('name' | 'address' | 'remit-to')[];
  /** The same, as a sentence. */
  warning: string;
}

export interface LetterFiles {
  path: string;
  /** The names of the files in the folder or archive, or else the path of the one PDF. */
  files: string[];
  /** What the letters lack. */
  warnings: string[];
}
