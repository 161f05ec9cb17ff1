import type { ReactNode } from 'react';
import { groupBy } from '../../../core/common/lists.ts';
import type { DraftReclaimsResult } from '../../../service/api/index.ts';
import { useFindingMonths } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Section } from '../../components/layout.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';

function Skipped({ result: { skipped, skippedCount } }: { result: DraftReclaimsResult }): ReactNode {
  const findings =
    useCall('findings', { ...useFindingMonths(), ids: skipped.map(({ id }) => id) }).data?.findings ?? [];
  const names = new Map(findings.map((finding) => [finding.id, findingName(finding)]));
  return (
    <Section title={`Skipped: ${countOf(skippedCount, 'finding')}`}>
      {[...groupBy(skipped, ({ why }) => why)].map(([why, group]) => (
        <details key={why} open={skipped.length <= 5}>
          <summary>
            {why} ({formatCount(group.length)})
          </summary>
          <ul className="muted skipped-findings">
            {group.map(({ id }) => (
              <li key={id}>{names.get(id)}</li>
            ))}
          </ul>
        </details>
      ))}
      {skippedCount > skipped.length && <p className="muted">Only the first {skipped.length} are listed.</p>}
    </Section>
  );
}

/** Which drafts the findings went into, and which findings did not. */
export function DraftReclaimsOutcome({ result, onClose }: { result: DraftReclaimsResult; onClose(): void }): ReactNode {
  return (
    <Dialog
      title={`${countOf(result.count, 'finding')} added to ${countOf(result.reclaims.length, 'draft')}`}
      onClose={onClose}
    >
      <div className="form-body stack">
        <ul>
          {result.reclaims.map(({ number, title, counterparty, itemCount, cents }) => (
            <li key={number} className="inline">
              <a href={hrefTo('reclaims', { number: String(number) })}>
                {title} against {counterparty}
              </a>
              <span className="muted push">{countOf(itemCount, 'finding')}</span>
              <strong className="drafted-amount numeric">{formatMoney(cents)}</strong>
            </li>
          ))}
        </ul>
        {result.skippedCount > 0 && <Skipped result={result} />}
      </div>
      <div className="inline form-buttons">
        <Button variant="primary" autoFocus onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
