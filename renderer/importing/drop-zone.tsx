import './importing.css';
import { FileUp, FolderOpen, Upload } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { Button } from '../components/controls.tsx';
import { pickedFiles } from './dropped-files.ts';
import { startImport } from './import-run.ts';

function onPick({ target }: ChangeEvent<HTMLInputElement>): void {
  startImport(pickedFiles(target.files));
  // Otherwise picking the same file again would not count as a change.
  target.value = '';
}

/** The invitation to import. The drop itself is taken by the whole window. */
export function DropZone(): ReactNode {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  return (
    <div className="drop-zone">
      <Upload />
      <p>
        <strong>Drop files or folders anywhere in this window</strong>
        <span className="muted">TRAIN II feeds, and rates, equipment, mileage or statements as CSV or XLSX</span>
      </p>
      <div className="inline">
        <Button variant="primary" icon={FileUp} onClick={() => files.current?.click()}>
          Choose files
        </Button>
        <Button icon={FolderOpen} onClick={() => folder.current?.click()}>
          Choose a folder
        </Button>
      </div>
      <input ref={files} type="file" hidden multiple onChange={onPick} />
      <input ref={folder} type="file" hidden {...{ webkitdirectory: '' }} onChange={onPick} />
    </div>
  );
}
