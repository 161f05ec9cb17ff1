import { CalendarDays, TrainTrack } from 'lucide-react';
import { Component, type ReactNode, use } from 'react';
import { RangeContext, RoadMonthContext, useIsAllOpen, useStatus } from '../client/ledger.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { LinkButton } from '../components/controls.tsx';
import { EmptyState, ErrorNotice } from '../components/feedback.tsx';
import { Page } from '../components/layout.tsx';
import { RoadForm } from '../components/road-form.tsx';
import { FirstRunScreen } from '../screens/first-run/first-run-screen.tsx';
import type { Screen } from '../screens/index.ts';

/** Keeps the rest of the window working when a screen cannot be drawn. */
class ScreenBoundary extends Component<{ children: ReactNode }, { error: Error | null }> {
  override state: { error: Error | null } = { error: null };

  static getDerivedStateFromError(cause: unknown): { error: Error } {
    return { error: new Error(`This screen could not be drawn. The ledger is not affected. ${String(cause)}`) };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="failed">
        <ErrorNotice error={this.state.error} retry={() => this.setState({ error: null })} />
      </div>
    );
  }
}

function NoRoadMonth({ title }: { title: string }): ReactNode {
  return (
    <Page title={title}>
      {useStatus().road ? (
        <EmptyState
          icon={CalendarDays}
          title="No month has records yet"
          action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
        >
          Import a month’s TRAIN II feeds to see its hire.
        </EmptyState>
      ) : (
        <EmptyState icon={TrainTrack} title="Which road is yours?" action={<RoadForm />}>
          The files do not say. Enter your road’s reporting mark.
        </EmptyState>
      )}
    </Page>
  );
}

export function ScreenView({ screen }: { screen: Screen }): ReactNode {
  const { fileCount } = useStatus();
  const roadMonth = use(RoadMonthContext);
  const range = use(RangeContext);
  const isAllOpen = useIsAllOpen();
  if (!screen.standalone && fileCount === 0) return <FirstRunScreen />;
  if (!screen.standalone && !roadMonth) return <NoRoadMonth title={screen.title} />;
  // Another road or month resets the screen, so that no figure is shown under the wrong heading.
  const key = screen.standalone ? screen.name : JSON.stringify([screen.name, roadMonth, range, isAllOpen]);
  return (
    <ScreenBoundary key={key}>
      <screen.View />
    </ScreenBoundary>
  );
}
