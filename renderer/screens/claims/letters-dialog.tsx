import { type ReactNode, useState } from 'react';
import type { ClaimView, MissingDetails } from '../../../service/api/index.ts';
import { client, type Saved } from '../../client/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, Checkbox } from '../../components/controls.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { useSave } from '../../components/export-button.tsx';
import { AddressDialog, MissingAddresses } from '../../components/letter-addresses.tsx';

interface LettersDialogProps {
  title: string;
  /** Answered claims. */
  claims: readonly ClaimView[];
  onClose(): void;
  children?: ReactNode;
}

/** Saves the letters that answer these claims. */
export function LettersDialog({ title, claims, onClose, children }: LettersDialogProps): ReactNode {
  const { road } = useRoadMonth();
  const { today } = useStatus();
  const [annex, setAnnex] = useState(false);
  const { isPending, save } = useSave();
  const claimants = [...new Set(claims.map(({ claimant }) => claimant))];
  const { data: missing = [] } = useCall('missingAddresses', { road, marks: claimants });
  const [entering, setEntering] = useState<MissingDetails | null>(null);

  async function write(): Promise<Saved | null> {
    const args = { road, ids: claims.map(({ id }) => id), annex };
    const saved = await (claimants.length === 1
      ? client.saveFile('exportAnswers', args, `${road}-answer-${claimants[0]}-${today}.pdf`)
      : client.saveFolder('exportAnswers', args, `${road}-answers-${today}`));
    if (saved) onClose();
    return saved;
  }

  if (entering) return <AddressDialog party={entering} onClose={() => setEntering(null)} />;
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="form-body stack">
        {children}
        <p className="muted">Each claimant gets its own letter, with the reason and the evidence for each answer.</p>
        <MissingAddresses missing={missing} onEnter={setEntering} />
        <Checkbox label="Attach the raw records as an annex" checked={annex} onChange={setAnnex} />
      </div>
      <div className="inline form-buttons">
        <Button onClick={onClose}>Not now</Button>
        <Button variant="primary" autoFocus aria-disabled={isPending} onClick={() => isPending || save(write)}>
          {claimants.length === 1 ? 'Save the letter' : `Save ${claimants.length} letters`}
        </Button>
      </div>
    </Dialog>
  );
}
