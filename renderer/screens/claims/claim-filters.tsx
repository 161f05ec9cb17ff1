import type { ReactNode } from 'react';
import { VERDICTS, type Verdict } from '../../../core/claims/claim.ts';
import { capitalized } from '../../../core/common/words.ts';
import type { ClaimsReply } from '../../../service/api/index.ts';
import { hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { oneOf, type Params } from '../../client/routing/route.ts';
import { CountTabs } from '../../components/count-tabs.tsx';
import { FilterSearch, FilterSelect } from '../../components/filters.tsx';
import { type Fact, Toolbar, Totals } from '../../components/layout.tsx';
import { formatMoney } from '../../format/numbers.ts';
import { VERDICT_NAMES } from './words.ts';

const TABS = ['unanswered', 'answered', 'all'] as const;
const VERDICT_CHOICES = VERDICTS.map((value) => ({ value, label: VERDICT_NAMES[value] }));

export interface Filters {
  /** Undefined for all claims. */
  status: 'unanswered' | 'answered' | undefined;
  verdict: Verdict | undefined;
  claimant: string | undefined;
  search: string | undefined;
}

export function filtersIn(params: Params): Filters {
  const tab = oneOf(params.status, TABS) ?? 'unanswered';
  return {
    status: tab === 'all' ? undefined : tab,
    verdict: oneOf(params.verdict, VERDICTS),
    claimant: params.claimant?.trim().toUpperCase() || undefined,
    search: params.search?.trim() || undefined,
  };
}

function totalsOf({ cents, validCents, toPayCents }: ClaimsReply, { status }: Filters): Fact[] {
  return [
    ['Claimed', formatMoney(cents)],
    ['Found valid', formatMoney(validCents)],
    ['To pay', status === 'unanswered' ? null : formatMoney(toPayCents)],
  ];
}

/** The tabs, the filters, and the totals of the claims that pass them. */
export function ClaimFilters({ filters, reply }: { filters: Filters; reply: ClaimsReply | undefined }): ReactNode {
  const { params } = useRoute();
  const counts = reply && { ...reply.counts, all: reply.counts.unanswered + reply.counts.answered };
  const tabs = TABS.map((status) => ({
    label: capitalized(status),
    href: hrefTo('claims', { ...params, status, chosen: undefined, row: undefined }),
    current: status === (filters.status ?? 'all'),
    count: counts?.[status],
  }));
  return (
    <>
      <CountTabs label="Status" tabs={tabs} />
      <Toolbar>
        <FilterSelect label="Claimant" param="claimant" all="All claimants" choices={reply?.claimants ?? []} />
        <FilterSelect label="Verdict" param="verdict" all="All verdicts" choices={VERDICT_CHOICES} />
        <FilterSearch label="Car or reference" param="search" />
        <Totals facts={reply ? totalsOf(reply, filters) : []} />
      </Toolbar>
    </>
  );
}
