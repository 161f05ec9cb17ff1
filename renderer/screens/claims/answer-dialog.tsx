import { type ReactNode, useState } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { centsIn } from '../../../core/common/typed-dollars.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useChangeInPlace } from '../../client/use-call.ts';
import { Notice } from '../../components/feedback.tsx';
import { FormDialog, NoteField, TextField } from '../../components/form.tsx';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { Effects, effectOf, expectedEffect } from './answer-effects.tsx';
import { LettersDialog } from './letters-dialog.tsx';
import { claimsName, VERDICT_NAMES } from './words.ts';

interface AmountChoiceProps {
  claim: ClaimView;
  /** Null for an answer by the verdict. */
  typed: string | null;
  onChange(typed: string | null): void;
}

function AmountChoice({ claim, typed, onChange }: AmountChoiceProps): ReactNode {
  const { verdict, cents, validCents } = claim;
  const field = (
    <TextField
      autoFocus
      label="Amount agreed"
      inputMode="decimal"
      hint={`From $0.00, which declines it, to the ${formatMoney(cents)} claimed.`}
      value={typed ?? ''}
      onChange={(event) => onChange(event.target.value)}
    />
  );
  if (verdict === 'unproven') {
    return (
      <>
        <Notice tone="warning">Unproven, so the amount is yours to give. {claim.reason}</Notice>
        {field}
      </>
    );
  }
  return (
    <>
      <fieldset className="options" aria-label="Answer">
        <label className="inline">
          <input type="radio" name="how" checked={typed === null} onChange={() => onChange(null)} />
          By the verdict: {VERDICT_NAMES[verdict].toLowerCase()}
          <span className="push">
            <strong>{formatMoney(validCents)}</strong> of {formatMoney(cents)}
          </span>
        </label>
        <label className="inline">
          <input type="radio" name="how" checked={typed !== null} onChange={() => onChange('')} />
          With another amount
        </label>
      </fieldset>
      {typed !== null && field}
    </>
  );
}

interface AnswerDialogProps {
  /** Unanswered claims. Several can be answered only by their verdicts. */
  claims: readonly ClaimView[];
  onAnswered(): void;
  onClose(): void;
}

/** Says what the answer will do, takes it, and then offers the letters. */
export function AnswerDialog({ claims, onAnswered, onClose }: AnswerDialogProps): ReactNode {
  const { road } = useRoadMonth();
  const only = claims.length === 1 ? claims[0] : undefined;
  const [typed, setTyped] = useState(only?.verdict === 'unproven' ? '' : null);
  const [fault, setFault] = useState<Error | null>(null);
  const [answered, setAnswered] = useState<ClaimView[] | null>(null);
  const answering = useChangeInPlace('answerClaims', (reply) => {
    onAnswered();
    setAnswered(reply.claims);
  });
  if (answered) {
    return (
      <LettersDialog title={`Answered ${claimsName(answered)}`} claims={answered} onClose={onClose}>
        <Effects effects={answered.map(effectOf)} skipped={claims.length - answered.length} />
      </LettersDialog>
    );
  }

  const cents = typed === null ? undefined : centsIn(typed);
  const isAmountSound = cents !== null && (cents ?? 0) <= (only?.cents ?? 0);
  const taken = claims.filter(({ verdict }) => only || verdict !== 'unproven');
  const unconfirmed = typed === null ? taken.filter((claim) => claim.unconfirmed) : [];

  function submit({ note }: Record<string, string>): void {
    const mistyped = new Error(`Enter an amount in dollars and cents, up to ${formatMoney(only?.cents ?? 0)}.`);
    if (!isAmountSound) setFault(mistyped);
    else if (taken.length === 0) setFault(new Error('These claims are unproven. Answer each with an amount.'));
    else {
      setFault(null);
      answering.mutate({ road, ids: taken.map(({ id }) => id), cents, note });
    }
  }

  return (
    <FormDialog
      title={`Answer ${claimsName(claims)}`}
      submit={only ? 'Answer' : `Answer ${countOf(taken.length, 'claim')}`}
      change={{ isPending: answering.isPending, error: fault ?? answering.error }}
      onSubmit={submit}
      onClose={onClose}
    >
      {only ? (
        <AmountChoice claim={only} typed={typed} onChange={setTyped} />
      ) : (
        <p>
          Each is answered by its verdict. That agrees to{' '}
          <strong>{formatMoney(sum(taken, (claim) => claim.validCents))}</strong> of the{' '}
          {formatMoney(sum(taken, (claim) => claim.cents))} claimed.
        </p>
      )}
      {isAmountSound && (
        <Effects
          effects={taken.map((claim) => expectedEffect(claim, cents ?? claim.validCents))}
          skipped={claims.length - taken.length}
        />
      )}
      {unconfirmed.length > 0 && (
        <Notice tone="warning">The verdict is unconfirmed for {claimsName(unconfirmed)}.</Notice>
      )}
      <NoteField label="Note" name="note" rows={2} hint="Optional. It is printed in the letter." />
    </FormDialog>
  );
}
