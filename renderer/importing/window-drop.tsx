import './importing.css';
import { type ReactNode, useEffect, useState } from 'react';
import { useStatus } from '../calls/ledger.ts';
import { droppedFiles } from './dropped-files.ts';
import { startImport, useImportRun } from './import-run.ts';

/** Takes files dropped anywhere, which also keeps a browser from opening them in place of the ledger. */
export function WindowDrop(): ReactNode {
  const [over, setOver] = useState(false);
  const { sample, readOnly } = useStatus();
  const running = useImportRun().state === 'running';
  const accepting = !sample && !readOnly && !running;

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = accepting ? 'copy' : 'none';
      setOver(event.type === 'dragover');
      if (event.type === 'drop' && accepting) startImport(droppedFiles(event.dataTransfer));
    };
    addEventListener('dragover', onDrag, options);
    addEventListener('drop', onDrag, options);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setOver(false), options);
    return () => listening.abort();
  }, [accepting]);

  if (!over) return null;
  const refusal = sample ? 'Go back to your own ledger to import files' : 'Wait for the running import to finish';
  return (
    <div className="window-drop">
      <p>{accepting ? 'Drop to import' : readOnly ? 'This ledger is read-only' : refusal}</p>
    </div>
  );
}
