import { type ComponentProps, type ReactNode, useState } from 'react';
import { excerpt } from '../../../../core/tables/cell.ts';
import { typicalLines } from '../../../../core/tables/mappings/guess-layout.ts';
import { titlesOf } from '../../../../core/tables/mappings/lines.ts';
import { mappableColumns } from '../../../../core/tables/mappings/mapping.ts';
import type { Mapping, PreviewLine } from '../../../../service/api/index.ts';
import { type Choice, type ChoiceProps, Select } from '../../../components/controls.tsx';

export interface Editing {
  mapping: Mapping;
  /** The file's lines, as the latest preview split them. */
  lines: PreviewLine[];
  change(changes: Partial<Mapping>): void;
}

/** The control inside has its own accessible name. */
export function Setting({ label, hint, children }: { label: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <div className="mapping-setting">
      <span title={hint}>{label}</span>
      <div>{children}</div>
    </div>
  );
}

export function SelectSetting(props: ChoiceProps): ReactNode {
  return (
    <Setting label={props.label}>
      <Select {...props} />
    </Setting>
  );
}

interface EntryProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  value: string;
  onChange(text: string): void;
}

/** Shows the text as typed while the field has the focus, even if the parsed value reads differently. */
export function Entry({ label, value, onChange, ...rest }: EntryProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <input
      className="field"
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      maxLength={200}
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(target.value);
      }}
      onBlur={() => setTyped(null)}
      {...rest}
    />
  );
}

interface CountProps {
  label: string;
  value: number | undefined;
  least?: number;
  most?: number;
  onChange(value: number): void;
}

export function CountEntry({ value, least = 0, most = 9999, onChange, ...rest }: CountProps): ReactNode {
  return (
    <Entry
      className="field mapping-count"
      inputMode="numeric"
      value={value === undefined ? '' : String(value)}
      onChange={(text) => onChange(Math.min(most, Math.max(least, Number.parseInt(text, 10) || 0)))}
      {...rest}
    />
  );
}

export function columnCount({ layout, header }: Mapping, lines: PreviewLine[]): number {
  if (layout.type === 'fixed') return layout.starts.length;
  return Math.max(header?.length ?? 0, ...lines.map(({ cells }) => cells.length));
}

/** The file's columns, each by its title or else by a value from it. */
export function columnChoices(mapping: Mapping, lines: PreviewLine[]): Choice[] {
  const titles = titlesOf(mapping);
  const [typical] = typicalLines(lines.map(({ text }) => text));
  const sample = lines.find(({ text }) => text === typical)?.cells ?? [];
  return Array.from({ length: columnCount(mapping, lines) }, (_, index) => ({
    value: String(index + 1),
    label: `${index + 1} · ${excerpt(titles[index] || sample[index]?.trim() || 'blank')}`,
  }));
}

/** The labels of our columns that one of the file's columns fills. */
export function usesOf({ table, fields }: Mapping, place: number): string {
  const used = mappableColumns(table).filter(({ name }) => {
    const field = fields[name];
    return field?.from === 'column' && (field.column === place || field.creditColumn === place);
  });
  return used.map(({ label }) => label).join(', ');
}
