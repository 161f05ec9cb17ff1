import { type ReactNode, useState } from 'react';
import type { GuidedColumn } from '../../../../core/tables/guide.ts';
import type { Writing } from '../../../../core/tables/mappings/mapping.ts';
import { DAY_FORMS, type DateForm, MONTH_FORMS } from '../../../../core/tables/mappings/packed-dates.ts';
import type { Clue } from '../../../../core/tables/notation.ts';
import { Checkbox, type Choice, Select } from '../../../components/controls.tsx';
import { Entry } from './inputs.tsx';

const AS_WRITTEN = { value: '', label: 'As written' };
const CENTS_WITH_FRACTIONS = 'cents';

interface WritingProps {
  column: GuidedColumn;
  writing: Writing;
  onChange(changes: Writing): void;
}

function scalesOf({ name }: GuidedColumn): Choice[] {
  const implied = (decimals: number): Choice => ({
    value: String(decimals),
    label: decimals === 2 && name === 'amount' ? 'In cents' : `Implied 9.${'9'.repeat(decimals)}`,
  });
  if (!name.endsWith('_rate')) return [AS_WRITTEN, ...[1, 2, 3, 4].map(implied)];
  return [AS_WRITTEN, { value: CENTS_WITH_FRACTIONS, label: 'In cents' }, ...[2, 3, 4, 5, 6].map(implied)];
}

const OTHER_UNIT = 'other';

/** The units that a column may come in. Any other is given as a factor. */
function unitsOf({ name }: GuidedColumn): (Choice & Pick<Writing, 'times' | 'dividedBy'>)[] {
  const same = { value: '', label: 'No conversion' };
  const thousands = { value: 'thousands', label: 'In thousands', times: 1000 };
  if (name.endsWith('hour_rate')) return [same, { value: 'day', label: 'Per day', dividedBy: 24 }];
  if (name.endsWith('mile_rate')) return [same, { value: 'km', label: 'Per kilometer', times: 1.609344 }];
  if (name.endsWith('_miles')) return [same, thousands, { value: 'km', label: 'In kilometers', dividedBy: 1.609344 }];
  return name === 'hours' ? [same, { value: 'days', label: 'In days', times: 24 }] : [same, thousands];
}

function UnitWriting({ column, writing, onChange }: WritingProps): ReactNode {
  const units = unitsOf(column);
  const unit = units.find(({ times, dividedBy }) => times === writing.times && dividedBy === writing.dividedBy);
  // The factor's field stays while what is typed in it passes through a listed unit's factor.
  const [isTyped, setTyped] = useState(false);
  const choose = (value: string): void => {
    const { times, dividedBy } = units.find((one) => one.value === value) ?? { times: 1, dividedBy: writing.dividedBy };
    setTyped(value === OTHER_UNIT);
    onChange({ times, dividedBy });
  };
  const isOther = isTyped || !unit;
  return (
    <>
      <Select
        label={`${column.label}: unit`}
        value={isOther ? OTHER_UNIT : unit.value}
        choices={[
          ...units,
          {
            value: OTHER_UNIT,
            label: writing.dividedBy && isOther ? `Divide by ${writing.dividedBy}, multiply by…` : 'Multiply by…',
          },
        ]}
        onChange={choose}
      />
      {isOther && (
        <Entry
          label={`${column.label}: factor`}
          inputMode="decimal"
          placeholder="An exchange rate, like 0.73"
          value={String(writing.times ?? 1)}
          onChange={(text) => onChange({ times: Number(text) > 0 ? Number(text) : 1 })}
        />
      )}
    </>
  );
}

function FigureWriting({ column, writing, onChange }: WritingProps): ReactNode {
  const { decimals, fractions, overpunch = false, negate = false } = writing;
  const chooseScale = (scale: string): void =>
    onChange(
      scale === CENTS_WITH_FRACTIONS
        ? { decimals: 2, fractions: true }
        : { decimals: Number(scale) || undefined, fractions: undefined },
    );
  return (
    <>
      <Select
        label={`${column.label}: decimals`}
        value={fractions ? CENTS_WITH_FRACTIONS : String(decimals || '')}
        choices={scalesOf(column)}
        onChange={chooseScale}
      />
      <UnitWriting column={column} writing={writing} onChange={onChange} />
      <fieldset className="inline" aria-label={`${column.label}: sign`}>
        <Checkbox label="Overpunch" checked={overpunch} onChange={(on) => onChange({ overpunch: on || undefined })} />
        {!column.name.endsWith('_rate') && (
          <Checkbox label="Reverse sign" checked={negate} onChange={(on) => onChange({ negate: on || undefined })} />
        )}
      </fieldset>
    </>
  );
}

function codesIn(text: string): Writing['codes'] {
  const pairs = [...text.matchAll(/([^,=]+)=([^,=]+)/g)];
  return pairs.length > 0 ? pairs.map(([, theirs = '', ours = '']) => [theirs.trim(), ours.trim()]) : undefined;
}

/** How the sender writes the values of one column. */
export function WritingSettings({ clue, ...props }: WritingProps & { clue: Clue | undefined }): ReactNode {
  const { column, writing, onChange } = props;
  if (clue === 'number') return column.isKey ? null : <FigureWriting {...props} />;
  if (clue) {
    const forms = clue === 'month' ? [...MONTH_FORMS, ...DAY_FORMS] : DAY_FORMS;
    return (
      <Select
        label={`${column.label}: form`}
        value={writing.dateForm ?? ''}
        choices={[AS_WRITTEN, ...forms]}
        onChange={(form) => onChange({ dateForm: (form || undefined) as DateForm | undefined })}
      />
    );
  }
  if (!column.choices && !/payer|road/.test(column.name)) return null;
  const examples = (column.choices ?? ['CSXT']).slice(0, 2).map((word, index) => `0${index + 1}=${word}`);
  return (
    <Entry
      label={`${column.label}: codes`}
      placeholder={`Any codes, like ${examples.join(', ')}`}
      maxLength={2000}
      value={writing.codes?.map((pair) => pair.join('=')).join(', ') ?? ''}
      onChange={(text) => onChange({ codes: codesIn(text) })}
    />
  );
}
