import './feedback.css';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './controls.tsx';
import { CallProgress } from './progress.tsx';

export type Tone = 'info' | 'good' | 'warning' | 'danger';

const TONE_ICONS: Record<Tone, LucideIcon> = {
  info: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export function Badge({ tone, title, children }: { tone?: Tone; title?: string; children: ReactNode }): ReactNode {
  return (
    <span className={`badge tone-${tone ?? 'neutral'}`} title={title}>
      {children}
    </span>
  );
}

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`notice inline tone-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon />
      <p>{children}</p>
      {action}
    </div>
  );
}

export function ErrorNotice({ error, retry }: { error: Error | null; retry?: () => void }): ReactNode {
  if (!error) return null;
  return (
    <Notice tone="danger" action={retry && <Button onClick={() => retry()}>Try again</Button>}>
      {error.message}
    </Notice>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state stack">
      <Icon />
      <strong>{title}</strong>
      <p className="muted">{children}</p>
      {action && <div className="inline">{action}</div>}
    </div>
  );
}

export function Waiting(): ReactNode {
  return (
    <div className="waiting stack after-a-moment" aria-busy="true">
      <CallProgress />
    </div>
  );
}

interface LoadedProps<Reply> {
  query: UseQueryResult<Reply>;
  children?: ReactNode | ((reply: Reply) => ReactNode);
}

/** Shows progress until the reply arrives. If the call fails, shows the cause and a retry button. */
export function Loaded<Reply>({ query, children }: LoadedProps<Reply>): ReactNode {
  if (query.isError && !query.isFetching) {
    return (
      <div className="failed">
        <ErrorNotice error={query.error} retry={query.refetch} />
      </div>
    );
  }
  if (query.data === undefined) return <Waiting />;
  return typeof children === 'function' ? children(query.data) : children;
}
