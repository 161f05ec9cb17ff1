import { ChartGantt } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalized } from '../../../core/common/words.ts';
import type { AnswerView, ClaimView } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { DueDateInFull } from '../../components/due-date.tsx';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { Facts, Panel, PanelBody, Section } from '../../components/layout.tsx';
import { Blank } from '../../components/values.tsx';
import { monthTitle, shortTime } from '../../format/calendar.ts';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { carHref, ValidAmount, VerdictBadge } from './claim-columns.tsx';
import { claimName } from './words.ts';

function Comparison({ claim }: { claim: ClaimView }): ReactNode {
  const { hours, cents, verdict, validHours, answer } = claim;
  return (
    <table className="claim-figures numeric" aria-label="Claimed and valid">
      <thead className="caption">
        <tr>
          <td>
            <VerdictBadge claim={claim} />
          </td>
          <th scope="col">Claimed</th>
          <th scope="col">Valid</th>
          {answer && <th scope="col">Agreed</th>}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">Hours</th>
          <td>{formatCount(hours)}</td>
          <td>{verdict === 'unproven' ? <Blank /> : formatCount(validHours)}</td>
          {answer && <td>{formatCount(answer.agreedHours)}</td>}
        </tr>
        <tr>
          <th scope="row">Amount</th>
          <td>{formatMoney(cents)}</td>
          <td>
            <ValidAmount claim={claim} />
          </td>
          {answer && <td>{formatMoney(answer.agreedCents)}</td>}
        </tr>
      </tbody>
    </table>
  );
}

/** A run is shown under its own month, which is not the claim's. */
function RunLink({ number, claimant }: { number: number; claimant: string }): ReactNode {
  const runs = useCall('runs', { road: useRoadMonth().road }).data?.runs;
  const month = runs?.find((run) => run.number === number)?.month;
  const href = hrefTo('pay', { month, run: String(number), view: 'lines', party: claimant });
  return month ? <a href={href}>run {number}</a> : `run ${number}`;
}

function Answered({ claim: { claimant, month }, answer }: { claim: ClaimView; answer: AnswerView }): ReactNode {
  const { on, user, note, toPayCents, run, counterReclaim, validCentsNow } = answer;
  // No run pays for a month after its own.
  const shownMonth = useRoadMonth().month;
  const draftHref = hrefTo('pay', {
    month: month > shownMonth ? month : shownMonth,
    run: 'draft',
    view: 'lines',
    party: claimant,
  });
  return (
    <>
      {validCentsNow !== null && (
        <Notice tone="warning">
          The ledger has changed since the answer, and now finds {formatMoney(validCentsNow)} valid. The answer stands
          unless you withdraw it.
        </Notice>
      )}
      <Section title={`Answered on ${on} by ${user}`}>
        {note && (
          <p className="typed-note" translate="no">
            {note}
          </p>
        )}
        {run !== null && (
          <p>
            Paid in <RunLink number={run} claimant={claimant} />.
          </p>
        )}
        {toPayCents > 0 && (
          <p>
            {formatMoney(toPayCents)} goes into <a href={draftHref}>the next payment run</a>.
          </p>
        )}
        {counterReclaim !== null && (
          <p>
            What was wrongly deducted is asked back in{' '}
            <a href={hrefTo('reclaims', { number: String(counterReclaim) })}>counter-reclaim {counterReclaim}</a>.
          </p>
        )}
        {run === null && toPayCents === 0 && counterReclaim === null && <p>There is nothing to pay.</p>}
      </Section>
    </>
  );
}

function Others({ claims }: { claims: readonly ClaimView[] }): ReactNode {
  if (claims.length === 0) return null;
  return (
    <Section title="Other claims on this car and month">
      {claims.map((other) => (
        <p key={other.id} className="inline">
          <a className="clipped" href={hrefTo('claims', { status: 'all', search: other.car, chosen: other.id })}>
            {claimName(other)}
          </a>
          <span className="push numeric unbroken">{formatMoney(other.cents)}</span>
          <VerdictBadge claim={other} />
        </p>
      ))}
    </Section>
  );
}

export function ChosenClaim({ claim, actions }: { claim: ClaimView; actions: ReactNode }): ReactNode {
  const { id, type, reference, claimant, car, month, received, answerBy, deductedCents, answer } = claim;
  const { data, error, refetch } = useCall('claim', { road: useRoadMonth().road, id });
  return (
    <Panel
      className="chosen-claim"
      title={`${capitalized(type)} ${reference}`}
      actions={
        <LinkButton href={carHref(claim)} icon={ChartGantt}>
          {car}
        </LinkButton>
      }
    >
      {actions && <div className="action-bar inline">{actions}</div>}
      <PanelBody key={id}>
        <Comparison claim={claim} />
        {answer && <Answered claim={claim} answer={answer} />}
        <p>{claim.reason}</p>
        {claim.unconfirmed && <Notice tone="warning">Unconfirmed: more data may change this verdict.</Notice>}
        <Facts
          facts={[
            ['From', claimant],
            ['Month', monthTitle(month)],
            ['Already deducted', deductedCents > 0 ? formatMoney(deductedCents) : 'No'],
            ['Received', received],
            ['Answer by', answer ? answerBy : <DueDateInFull key="due" date={answerBy} />],
          ]}
        />
        <ErrorNotice error={error} retry={refetch} />
        {data && (
          <>
            {data.validSpans.length > 0 && (
              <Section title="Valid hours">
                {data.validSpans.map(({ start, end }) => (
                  <p key={start}>
                    {shortTime(start)} to {shortTime(end)}
                  </p>
                ))}
              </Section>
            )}
            <Others claims={data.others} />
            <EvidenceList evidence={data.evidence} />
          </>
        )}
      </PanelBody>
    </Panel>
  );
}
