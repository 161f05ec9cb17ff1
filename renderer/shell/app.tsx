import './shell.css';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { LedgerStatus } from '../../service/api/index.ts';
import { RoadMonthContext, StatusContext } from '../client/ledger.ts';
import { useRoute } from '../client/routing/navigation.ts';
import { useCall } from '../client/use-call.ts';
import { CarSearch } from '../components/car-search.tsx';
import { Loaded } from '../components/feedback.tsx';
import { CorrectionDialog } from '../components/importing/correction-dialog.tsx';
import { clearImportRun } from '../components/importing/import-run.ts';
import { WindowDrop } from '../components/importing/window-drop.tsx';
import { Toaster } from '../components/toast.tsx';
import { shiftMonth } from '../format/calendar.ts';
import { SCREENS } from '../screens/index.ts';
import { LedgerBanner, SampleBanner } from './banners.tsx';
import { ScreenView } from './screen-view.tsx';
import { useShortcuts } from './shortcuts.ts';
import { SideNavigation } from './side-navigation.tsx';
import { TopBar } from './top-bar.tsx';
import { useOutsideChanges } from './use-outside-changes.ts';
import { useShellCommands } from './use-shell-commands.ts';

function Shell({ status }: { status: LedgerStatus }): ReactNode {
  const route = useRoute();
  const screen = SCREENS.find(({ name }) => name === route.screen) ?? SCREENS[0];
  const { road } = status;
  const month = shiftMonth(route.params.month ?? '', 0) ?? status.suggestedMonth;
  const roadMonth = useMemo(() => (road && month ? { road, month } : null), [road, month]);
  useShortcuts();
  useShellCommands(status);
  // An import's result belongs to the ledger that it went into.
  useEffect(() => clearImportRun, []);
  return (
    <StatusContext value={status}>
      <RoadMonthContext value={roadMonth}>
        <div className="shell">
          <SideNavigation current={screen} />
          <TopBar month={month} />
          <main>
            {status.sample ? <SampleBanner /> : <LedgerBanner warnings={status.warnings} />}
            <ScreenView screen={screen} />
          </main>
        </div>
        <CarSearch />
        <WindowDrop target={screen.drop} />
        <CorrectionDialog />
        <Toaster />
      </RoadMonthContext>
    </StatusContext>
  );
}

export function App(): ReactNode {
  const query = useCall('status', {});
  useOutsideChanges();
  return <Loaded query={query}>{(status) => <Shell key={status.path} status={status} />}</Loaded>;
}
