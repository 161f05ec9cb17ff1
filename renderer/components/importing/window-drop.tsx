import './importing.css';
import { type ReactNode, useEffect, useState } from 'react';
import { useStatus } from '../../client/ledger.ts';
import { droppedFiles } from './dropped-files.ts';
import { startImport, useImportRun } from './import-run.ts';

/** What a screen does with dropped files in place of importing them. It changes no ledger, so it is never refused. */
export interface DropTarget {
  prompt: string;
  take(files: Promise<File[]>): void;
}

const IMPORT: DropTarget = { prompt: 'Drop to import', take: startImport };

/** Takes files dropped anywhere, which also keeps a browser from navigating to them. */
export function WindowDrop({ target = IMPORT }: { target?: DropTarget }): ReactNode {
  const [over, setOver] = useState(false);
  const { sample, readOnly } = useStatus();
  const running = useImportRun().state === 'running';
  const accepting = target !== IMPORT || (!sample && !readOnly && !running);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = accepting ? 'copy' : 'none';
      setOver(event.type === 'dragover');
      if (event.type === 'drop' && accepting) target.take(droppedFiles(event.dataTransfer));
    };
    addEventListener('dragover', onDrag, options);
    addEventListener('drop', onDrag, options);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setOver(false), options);
    return () => listening.abort();
  }, [accepting, target]);

  if (!over) return null;
  const refusal = sample ? 'Go back to your own ledger to import files' : 'Wait for the running import to finish';
  return (
    <div className="window-drop">
      <p>{accepting ? target.prompt : readOnly ? 'This ledger is read-only' : refusal}</p>
    </div>
  );
}
