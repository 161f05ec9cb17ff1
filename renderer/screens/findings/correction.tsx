import type { ReactNode } from 'react';
import { sentences } from '../../../core/common/words.ts';
import {
  type Correction,
  formatLeft,
  formatOrigins,
  isByHand,
  ORIGIN_NAMES,
} from '../../../core/findings/correction.ts';
import type { FindingView } from '../../../service/api/index.ts';
import { Notice } from '../../components/feedback.tsx';
import { Section } from '../../components/layout.tsx';
import { formatMoney } from '../../format/numbers.ts';

/** How, when and by whom a finding was put right, wholly or in part. */
export function CorrectionDetail({ finding, correction }: { finding: FindingView; correction: Correction }): ReactNode {
  const { originalCents, causes } = correction;
  const isResolved = finding.state === 'resolved';
  const on = causes.at(-1)?.on;
  return (
    <>
      <Notice tone={isByHand(correction) ? 'warning' : isResolved ? 'good' : 'info'}>
        <strong>
          {isResolved ? 'Resolved' : 'Partly corrected'} on {on}.
        </strong>{' '}
        {sentences(
          `${formatOrigins(correction)}.`,
          Boolean(originalCents) && `The original amount was ${formatMoney(originalCents)}.`,
          isResolved && 'The figures below are its last, and count in no open total.',
        )}
      </Notice>
      <Section title="How it was corrected">
        <ol className="trail" reversed>
          {[...causes].reverse().map((cause) => (
            <li key={`${cause.at} ${cause.on} ${cause.how}`}>
              <p>
                <strong>{ORIGIN_NAMES[cause.origin]}.</strong> {sentences(cause.how, formatLeft(cause))}
              </p>
              <p className="caption">{[cause.user, cause.on].filter(Boolean).join(', ')}</p>
            </li>
          ))}
        </ol>
      </Section>
    </>
  );
}
