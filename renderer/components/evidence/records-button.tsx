import { FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Evidence } from '../../../service/api/index.ts';
import { Button } from '../controls.tsx';
import { Dialog } from '../dialog.tsx';
import { EvidenceList } from './evidence-list.tsx';

/** Opens the evidence at the window's height, for a pane too short to show a whole record. */
export function RecordsButton({ title, evidence }: { title: string; evidence: Evidence[] }): ReactNode {
  const [open, setOpen] = useState(false);
  if (evidence.length === 0) return null;
  return (
    <>
      <Button icon={FileText} onClick={() => setOpen(true)}>
        Records
      </Button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <div className="records-sheet">
            <EvidenceList evidence={evidence} openFirst />
          </div>
        </Dialog>
      )}
    </>
  );
}
