import type { ReactNode } from 'react';
import type { GuidedColumn } from '../../../../core/tables/guide.ts';
import { columnOf, type Field, isDated, mappableColumns } from '../../../../core/tables/mappings/mapping.ts';
import { type Choice, Select } from '../../../components/controls.tsx';
import { CountEntry, type Editing, Entry, Setting } from './inputs.tsx';
import { WritingSettings } from './writing-settings.tsx';

const OTHER_SOURCES: Record<string, { label: string; field: Field }> = {
  asked: { label: 'Ask at each import', field: { from: 'asked' } },
  constant: { label: 'Always the same', field: { from: 'constant', value: '' } },
  heading: { label: 'From a heading record', field: { from: 'heading', startsWith: '', first: 1, last: 1 } },
};

type Heading = Extract<Field, { from: 'heading' }>;

function HeadingPlace({
  label,
  field,
  isFixed,
  onChange,
}: {
  label: string;
  field: Heading;
  isFixed: boolean;
  onChange(field: Field): void;
}): ReactNode {
  return (
    <div className="inline mapping-heading">
      <Entry
        label={`${label}: the heading starts with`}
        placeholder="It starts with"
        value={field.startsWith}
        onChange={(startsWith) => onChange({ ...field, startsWith })}
      />
      {isFixed ? 'at' : 'cell'}
      <CountEntry
        label={`${label}: ${isFixed ? 'first position' : 'cell'}`}
        least={1}
        value={field.first}
        onChange={(first) => onChange({ ...field, first })}
      />
      {isFixed && (
        <>
          to
          <CountEntry
            label={`${label}: last position`}
            least={1}
            value={field.last}
            onChange={(last) => onChange({ ...field, last })}
          />
        </>
      )}
    </div>
  );
}

function FieldSetting({
  mapping,
  change,
  columns,
  column,
}: Editing & { columns: Choice[]; column: GuidedColumn }): ReactNode {
  const { name, label, required, about } = column;
  const { [name]: field, ...others } = mapping.fields;
  const definition = columnOf(mapping, name);
  const set = (next: Field | undefined): void =>
    change({ fields: next ? { ...mapping.fields, [name]: next } : others });
  const choose = (source: string): void => {
    if (!/^\d/.test(source)) set(OTHER_SOURCES[source]?.field);
    else set({ ...(field?.from === 'column' && field), from: 'column', column: Number(source) });
  };
  // A month that was saved with the mapping would come back with next month's file.
  const sources = Object.entries(OTHER_SOURCES)
    .filter(([source]) => source !== 'constant' || !isDated(definition))
    .map(([value, source]) => ({ value, label: source.label }));
  return (
    <Setting label={required ? `${label} *` : label} hint={about}>
      <Select
        label={label}
        value={field?.from === 'column' ? String(field.column) : (field?.from ?? '')}
        choices={[{ value: '', label: required ? 'Choose…' : 'Not in the file' }, ...columns, ...sources]}
        onChange={choose}
      />
      {field?.from === 'constant' && (
        <Entry
          label={`${label}: value`}
          placeholder={about}
          value={field.value}
          onChange={(value) => set({ ...field, value })}
        />
      )}
      {field?.from === 'heading' && (
        <HeadingPlace label={label} field={field} isFixed={mapping.layout.type === 'fixed'} onChange={set} />
      )}
      {(field?.from === 'column' || field?.from === 'heading') && (
        <WritingSettings
          column={column}
          clue={definition.type.clue}
          writing={field}
          onChange={(changes) => set({ ...field, ...changes })}
        />
      )}
      {field?.from === 'column' && name === 'amount' && (
        <Select
          label="Column of credits"
          value={String(field.creditColumn ?? '')}
          choices={[
            { value: '', label: 'No column of credits' },
            ...columns.map((one) => ({ ...one, label: `Credits in ${one.label}` })),
          ]}
          onChange={(place) => set({ ...field, creditColumn: Number(place) || undefined })}
        />
      )}
    </Setting>
  );
}

export function FieldSettings(props: Editing & { columns: Choice[] }): ReactNode {
  return mappableColumns(props.mapping.table).map((column) => (
    <FieldSetting key={column.name} column={column} {...props} />
  ));
}
