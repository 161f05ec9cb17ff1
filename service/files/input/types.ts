/** A line of a source file as it arrived, with its fields named. */
export interface SourceRecord {
  line: number;
  /** `TRAIN62 group`, `rates row` and the like. */
  title: string;
  text: string;
  fields: { name: string; value: string; meaning?: string }[];
}
