import type { ReactNode } from 'react';
import type { TableName } from '../../../../core/records/rows.ts';
import { excerpt } from '../../../../core/tables/cell.ts';
import { TABLES } from '../../../../core/tables/definitions/index.ts';
import { TABLE_NAMES } from '../../../../core/tables/guide.ts';
import { MOST_TITLE_ROWS } from '../../../../core/tables/header.ts';
import { draftMapping, guessFields, withHeader, withStarts } from '../../../../core/tables/mappings/draft.ts';
import { guessStarts } from '../../../../core/tables/mappings/guess-layout.ts';
import { asHeader, cutLine, isFiller, isHeader, titlesOf } from '../../../../core/tables/mappings/lines.ts';
import { type Layout, SHEET } from '../../../../core/tables/mappings/mapping.ts';
import type { Answers } from '../../../../service/api/index.ts';
import { CountEntry, type Editing, Entry, SelectSetting, Setting } from './inputs.tsx';
import { changeSession } from './session.ts';

const FIXED = 'fixed';
const SEPARATORS = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
  '~': 'tildes',
  '*': 'asterisks',
  '^': 'carets',
};
const LAYOUTS = [
  ...Object.entries(SEPARATORS).map(([value, name]) => ({ value, label: `Separated by ${name}` })),
  { value: FIXED, label: 'Fixed width' },
];
const TABLE_OPTIONS = TABLE_NAMES.map((value) => ({ value, label: TABLES[value].guide.title }));

function FixedSettings({ mapping, change }: Editing): ReactNode {
  const { layout } = mapping;
  if (layout.type !== 'fixed') return null;
  const startsIn = (text: string): number[] => (text.match(/[1-9]\d{0,3}/g) ?? []).map(Number);
  return (
    <>
      <Setting label="Columns at" hint="Each column’s first position, counted from 1">
        <Entry
          label="Columns at"
          maxLength={2000}
          value={layout.starts.join(', ')}
          onChange={() => {}}
          onKeyDown={(event) =>
            event.key === 'Enter' && change(withStarts(mapping, startsIn(event.currentTarget.value)))
          }
          onBlurCapture={({ target }) => change(withStarts(mapping, startsIn(target.value)))}
        />
      </Setting>
      <Setting label="Record length">
        <CountEntry
          label="Record length"
          value={layout.recordLength}
          onChange={(length) => change({ layout: { ...layout, recordLength: length || undefined } })}
        />
        <span className="muted">if it has no line breaks</span>
      </Setting>
    </>
  );
}

function HeaderSetting({ mapping, lines, change }: Editing): ReactNode {
  const { layout, header } = mapping;
  const top = lines.slice(0, MOST_TITLE_ROWS).filter((line) => !isFiller(line));
  const found = top.find((line) => isHeader(line, mapping));
  const choose = (value: string): void => {
    const line = top.find((one) => String(one.line) === value);
    change(withHeader(mapping, line ? asHeader(line, layout) : null));
  };
  const choices = top.map(({ line, text }) => ({ value: String(line), label: `Line ${line} · ${excerpt(text)}` }));
  return (
    <SelectSetting
      label="Header"
      value={header ? String(found?.line ?? 'Not in this file') : ''}
      choices={[{ value: '', label: 'None' }, ...choices]}
      onChange={choose}
    />
  );
}

export function LayoutSettings({
  sheets,
  answers,
  ...editing
}: Editing & { sheets: string[]; answers: Answers }): ReactNode {
  const { mapping, lines, change } = editing;
  const { layout } = mapping;
  const chooseLayout = (value: string): void => {
    const starts = guessStarts(lines.map(({ text }) => text));
    const next: Layout = value === FIXED ? { type: 'fixed', starts } : { type: 'delimited', delimiter: value };
    const split = lines.map(({ text }) => ({
      text,
      cells: value === FIXED ? cutLine(text, starts) : text.split(value),
    }));
    const { header, rules } = draftMapping(next, split);
    change({ layout: next, header, rules, fields: guessFields(mapping.table, titlesOf({ header, layout: next })) });
  };
  const chooseTable = (table: TableName): void => change({ table, fields: guessFields(table, titlesOf(mapping)) });
  return (
    <>
      <SelectSetting
        label="Table"
        value={mapping.table}
        choices={TABLE_OPTIONS}
        onChange={(name) => chooseTable(name as TableName)}
      />
      {(sheets.length === 0 || layout.type === 'fixed') && (
        <SelectSetting
          label="Layout"
          value={layout.type === 'fixed' ? FIXED : layout.delimiter}
          choices={LAYOUTS}
          onChange={chooseLayout}
        />
      )}
      {sheets.length > 1 && (
        <SelectSetting
          label="Sheet"
          value={answers[SHEET] ?? ''}
          choices={[{ value: '', label: 'The one with the header' }, ...sheets]}
          onChange={(sheet) => changeSession({ answers: { ...answers, [SHEET]: sheet } })}
        />
      )}
      <FixedSettings {...editing} />
      <HeaderSetting {...editing} />
    </>
  );
}
