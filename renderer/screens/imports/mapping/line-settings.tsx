import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { MOST_TITLE_ROWS } from '../../../../core/tables/header.ts';
import type { LineRule, Mapping } from '../../../../core/tables/mappings/mapping.ts';
import { Button, type Choice, IconButton, Select } from '../../../components/controls.tsx';
import { CountEntry, type Editing, Entry, SelectSetting, Setting } from './inputs.tsx';

const ACTIONS = [
  { value: 'only', label: 'Keep only' },
  { value: 'skip', label: 'Skip' },
  { value: 'credit', label: 'Credit' },
];
const UNSTATED = { value: '', label: 'Detect from the file' };
const DATE_ORDERS = [
  UNSTATED,
  { value: 'month-first', label: 'Month first: 03/31/2026' },
  { value: 'day-first', label: 'Day first: 31/03/2026' },
];
const DECIMAL_MARKS = [UNSTATED, { value: '.', label: 'Point: 1,234.50' }, { value: ',', label: 'Comma: 1.234,50' }];

interface RuleProps {
  rule: LineRule;
  name: string;
  columns: Choice[];
  /** Null removes it. */
  onChange(rule: LineRule | null): void;
}

function Rule({ rule, name, columns, onChange }: RuleProps): ReactNode {
  const tests = [
    { value: '', label: 'lines that start' },
    ...columns.map(({ value, label }) => ({ value, label: `column ${label}` })),
  ];
  return (
    <div className="mapping-rule">
      <Select
        label={`${name}: action`}
        value={rule.action}
        choices={ACTIONS}
        onChange={(action) => onChange({ ...rule, action: action as LineRule['action'] })}
      />
      <Select
        label={`${name}: where to look`}
        value={String(rule.column ?? '')}
        choices={tests}
        onChange={(column) => onChange({ ...rule, column: column ? Number(column) : null })}
      />
      {rule.column === null ? 'with' : 'is'}
      <Entry label={`${name}: text`} value={rule.text} onChange={(text) => onChange({ ...rule, text })} />
      <IconButton icon={X} label={`Remove ${name.toLowerCase()}`} onClick={() => onChange(null)} />
    </div>
  );
}

export function LineSettings({ mapping, change, columns }: Editing & { columns: Choice[] }): ReactNode {
  const { header, skipFirst, skipLast, rules } = mapping;
  return (
    <>
      <Setting label="Skip lines" hint="Blank lines do not count">
        {!header && (
          <>
            <CountEntry
              label="Lines to skip at the top"
              most={MOST_TITLE_ROWS}
              value={skipFirst}
              onChange={(count) => change({ skipFirst: count })}
            />
            <span className="muted">at the top</span>
          </>
        )}
        <CountEntry
          label="Lines to skip at the bottom"
          most={MOST_TITLE_ROWS}
          value={skipLast}
          onChange={(count) => change({ skipLast: count })}
        />
        <span className="muted">at the bottom</span>
      </Setting>
      {rules.map((rule, index) => (
        <Rule
          // biome-ignore lint/suspicious/noArrayIndexKey: a rule is known only by its place
          key={index}
          name={`Rule ${index + 1}`}
          rule={rule}
          columns={columns}
          onChange={(next) => change({ rules: rules.toSpliced(index, 1, ...(next ? [next] : [])) })}
        />
      ))}
      <Setting label="Record types">
        <Button icon={Plus} onClick={() => change({ rules: [...rules, { action: 'only', column: null, text: '' }] })}>
          Add a rule
        </Button>
      </Setting>
    </>
  );
}

export function NotationSettings({ mapping, change }: Editing): ReactNode {
  return (
    <>
      <SelectSetting
        label="Date order"
        value={mapping.dateOrder ?? ''}
        choices={DATE_ORDERS}
        onChange={(order) => change({ dateOrder: (order || null) as Mapping['dateOrder'] })}
      />
      <SelectSetting
        label="Decimal mark"
        value={mapping.decimalMark ?? ''}
        choices={DECIMAL_MARKS}
        onChange={(mark) => change({ decimalMark: (mark || null) as Mapping['decimalMark'] })}
      />
    </>
  );
}
