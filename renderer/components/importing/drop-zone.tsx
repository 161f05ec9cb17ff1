import './importing.css';
import { FileUp, FolderOpen, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { pickFiles } from '../../client/files.ts';
import { Button } from '../controls.tsx';
import { pickedFiles } from './dropped-files.ts';
import { startImport } from './import-run.ts';

function choose(what: 'files' | 'folder'): void {
  pickFiles(what, (files) => startImport(pickedFiles(files)));
}

/** The prompt to import. The whole window accepts the drop. */
export function DropZone(): ReactNode {
  return (
    <div className="drop-zone">
      <Upload />
      <p>
        <strong>Drop files or folders anywhere in this window</strong>
        <span className="muted">TRAIN II feeds, and rates, equipment, mileage or statements as CSV or XLSX</span>
      </p>
      <div className="inline">
        <Button variant="primary" icon={FileUp} onClick={() => choose('files')}>
          Choose files
        </Button>
        <Button icon={FolderOpen} onClick={() => choose('folder')}>
          Choose a folder
        </Button>
      </div>
    </div>
  );
}
