import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIsAllOpen, useStatus } from '../client/ledger.ts';
import { setFilters } from '../client/routing/navigation.ts';
import { type Choice, IconButton, Select } from '../components/controls.tsx';
import { FormDialog } from '../components/form.tsx';
import { monthsTitle, monthTitle, shiftMonth } from '../format/calendar.ts';
import { monthsSpanning, type Range, shiftRange, usualRanges } from './ranges.ts';

export interface MonthPickerProps {
  month: string;
  range: Range | null;
  takesRange: boolean;
}

const SHOWN = 'range';
const OTHER = 'From and to…';

const choiceOf = (value: string): Choice => ({ value, label: monthTitle(value) });

/** The queue of all open findings has no months of its own, so choosing any leaves it. */
function show(months: Partial<Range> & { month?: string }): void {
  setFilters({ from: undefined, to: undefined, allOpen: undefined, ...months });
}

function RangeDialog({ shown, onClose }: { shown: Range; onClose(): void }): ReactNode {
  const { months, today } = useStatus();
  const [range, setRange] = useState(shown);
  const choices = monthsSpanning([...months, today, shown.from, shown.to]).map(choiceOf);
  const error = range.from > range.to ? new Error('The first month comes after the last.') : null;
  function submit(): void {
    if (error) return;
    show(range);
    onClose();
  }
  return (
    <FormDialog
      title="Range of months"
      submit="Show"
      change={{ isPending: false, error }}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="inline">
        From
        <Select
          label="First month"
          value={range.from}
          choices={choices}
          onChange={(from) => setRange({ ...range, from })}
        />
        to
        <Select label="Last month" value={range.to} choices={choices} onChange={(to) => setRange({ ...range, to })} />
      </div>
    </FormDialog>
  );
}

export function MonthPicker({ month, range, takesRange }: MonthPickerProps): ReactNode {
  const { months, today } = useStatus();
  const [isAsking, setAsking] = useState(false);
  const isAllOpen = useIsAllOpen();
  const shown = isAllOpen ? 'All months' : range && monthsTitle(range);
  const usual = usualRanges(today);
  const choices = [
    ...(shown ? [{ value: SHOWN, label: shown }] : []),
    ...(takesRange ? [...usual.map(({ label }) => label), OTHER] : []),
    ...[...new Set([...months, month])].sort().reverse().map(choiceOf),
  ];
  function choose(value: string): void {
    const chosen = usual.find(({ label }) => label === value);
    if (chosen) show({ from: chosen.from, to: chosen.to });
    else if (value === OTHER) setAsking(true);
    else if (value !== SHOWN) show({ month: value });
  }
  const step = (by: 1 | -1): void => show(range ? shiftRange(range, by) : { month: shiftMonth(month, by) ?? month });
  const unit = range ? 'range' : 'month';
  return (
    <div className="month-picker inline">
      <Select label="Month" value={shown ? SHOWN : month} choices={choices} onChange={choose} />
      <IconButton icon={ChevronLeft} label={`Previous ${unit}`} disabled={isAllOpen} onClick={() => step(-1)} />
      <IconButton icon={ChevronRight} label={`Next ${unit}`} disabled={isAllOpen} onClick={() => step(1)} />
      {isAsking && <RangeDialog shown={range ?? { from: month, to: month }} onClose={() => setAsking(false)} />}
    </div>
  );
}
