import { ArrowLeft, ArrowRight, ChevronDown, Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { useActivity } from '../client/activity.ts';
import { useStatus } from '../client/ledger.ts';
import { openSearch } from '../client/search.ts';
import { Button, IconButton } from '../components/controls.tsx';
import { Badge } from '../components/feedback.tsx';
import { CallProgress } from '../components/progress.tsx';
import { RoadForm, RoadNote } from '../components/road-form.tsx';
import { MonthPicker, type MonthPickerProps } from './month-picker.tsx';

function RoadPicker(): ReactNode {
  const { road, readOnly } = useStatus();
  const [open, setOpen] = useState(false);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button disabled={readOnly}>
          <span className="muted">Road</span> {road ?? 'not set'}
          <ChevronDown className="muted" />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover floating stack" align="start" sideOffset={6} aria-label="Road">
          <RoadForm onDone={() => setOpen(false)} />
          <RoadNote />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Activity(): ReactNode {
  return (
    <div className="push">
      {useActivity().busy && (
        <div className="after-a-moment">
          <CallProgress />
        </div>
      )}
    </div>
  );
}

export function TopBar({ month, ...ranges }: Omit<MonthPickerProps, 'month'> & { month: string | null }): ReactNode {
  const { readOnly } = useStatus();
  return (
    <header className="top-bar inline">
      <div className="history-buttons inline">
        <IconButton icon={ArrowLeft} label="Back" onClick={() => history.back()} />
        <IconButton icon={ArrowRight} label="Forward" onClick={() => history.forward()} />
      </div>
      <RoadPicker />
      {month && <MonthPicker month={month} {...ranges} />}
      {readOnly && (
        <Badge tone="warning" title="Nothing can be changed. Screens and exports work.">
          Read-only
        </Badge>
      )}
      <Activity />
      <button type="button" className="button find-car" aria-keyshortcuts="Control+K" onClick={openSearch}>
        <Search />
        Search
        <kbd className="push">Ctrl K</kbd>
      </button>
    </header>
  );
}
