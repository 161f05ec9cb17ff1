// A list's filters. Each control keeps its value in the address, under the name `param`.

import { SearchX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setFilters, useRoute } from '../client/routing/navigation.ts';
import type { Params } from '../client/routing/route.ts';
import { Button, Checkbox, type Choice, LinkButton, SearchField, Select } from './controls.tsx';
import { EmptyState } from './feedback.tsx';

interface FilterProps {
  label: string;
  param: string;
  /** Shown instead of what the address holds. */
  value?: string;
  /** Other parameters that a change sets. */
  also?: Params;
}

/** `all` names the choice that filters nothing. */
export function FilterSelect({
  label,
  param,
  value,
  also,
  all,
  choices,
}: FilterProps & { all: string; choices: readonly (Choice | string)[] }): ReactNode {
  const { params } = useRoute();
  return (
    <Select
      label={label}
      value={value ?? params[param] ?? ''}
      choices={[{ value: '', label: all }, ...choices]}
      onChange={(next) => setFilters({ [param]: next, ...also })}
    />
  );
}

export function FilterSearch({ label, param, value, also }: FilterProps): ReactNode {
  const { params } = useRoute();
  return (
    <SearchField
      label={label}
      value={value ?? params[param] ?? ''}
      onChange={(next) => setFilters({ [param]: next, ...also }, { replace: true })}
    />
  );
}

export function FilterCheckbox({ label, param }: Pick<FilterProps, 'label' | 'param'>): ReactNode {
  const checked = Boolean(useRoute().params[param]);
  return (
    <Checkbox label={label} checked={checked} onChange={(on) => setFilters({ [param]: on ? 'only' : undefined })} />
  );
}

/** A filter that only a link sets. */
export function Chip({ param, children }: { param: string; children: string }): ReactNode {
  return (
    <Button aria-label={`Clear the filter: ${children}`} onClick={() => setFilters({ [param]: undefined })}>
      {children}
      <X className="muted" />
    </Button>
  );
}

/** `href` is the same list without its filters. */
export function NoMatches({
  href,
  children = 'Change them, or clear them to see the whole month.',
}: {
  href: string;
  children?: string;
}): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches these filters"
      action={<LinkButton href={href}>Clear the filters</LinkButton>}
    >
      {children}
    </EmptyState>
  );
}
