import './shell.css';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { LedgerStatus } from '../../service/api/index.ts';
import { RangeContext, RoadMonthContext, StatusContext } from '../client/ledger.ts';
import { setParams, useRoute } from '../client/routing/navigation.ts';
import { useCall } from '../client/use-call.ts';
import { Loaded } from '../components/feedback.tsx';
import { CorrectionDialog } from '../components/importing/correction-dialog.tsx';
import { clearImportRun } from '../components/importing/import-run.ts';
import { WindowDrop } from '../components/importing/window-drop.tsx';
import { Toaster } from '../components/toast.tsx';
import { shiftMonth } from '../format/calendar.ts';
import { SCREENS } from '../screens/index.ts';
import { LedgerBanner, SampleBanner } from './banners.tsx';
import { ScreenView } from './screen-view.tsx';
import { Search } from './search.tsx';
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
  const [from, to] = [route.params.from, route.params.to].map((end) => shiftMonth(end ?? '', 0));
  const range = useMemo(() => (screen.range && from && to ? { from, to } : null), [screen, from, to]);
  // The links on a screen about one month must lead to that month.
  useEffect(() => {
    if (!screen.range && from && to) setParams({ from: undefined, to: undefined }, { replace: true });
  }, [screen, from, to]);
  useShortcuts();
  useShellCommands(status);
  // An import's result belongs to the ledger that it went into.
  useEffect(() => clearImportRun, []);
  return (
    <StatusContext value={status}>
      <RoadMonthContext value={roadMonth}>
        <div className="shell">
          <SideNavigation current={screen} />
          <TopBar month={screen.ownTime ? null : month} range={range} takesRange={screen.range ?? false} />
          <main>
            {status.sample ? <SampleBanner /> : <LedgerBanner warnings={status.warnings} />}
            <RangeContext value={range}>
              <ScreenView screen={screen} />
            </RangeContext>
          </main>
        </div>
        <Search />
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
