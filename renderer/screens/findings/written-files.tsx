import '../../components/outgoing/messages.css';
import { FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fullTime } from '../../../core/common/words.ts';
import type { OutgoingFileView, WrittenFile } from '../../../service/api/index.ts';
import { client } from '../../client/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { DialogButton } from '../../components/dialog.tsx';
import { useSave } from '../../components/export-button.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { countOf } from '../../format/numbers.ts';

const FILES_PER_PAGE = 25;
const ITEMS_SHOWN = 3;

export function SaveAgain({ file: { number, name } }: { file: OutgoingFileView }): ReactNode {
  const { isPending, save } = useSave();
  return (
    <Button
      aria-label={`Save again: file ${number}`}
      aria-disabled={isPending}
      onClick={() => isPending || save(() => client.saveFile('saveWrittenFile', { number }, name))}
    >
      Save again
    </Button>
  );
}

function FileRow({ file }: { file: WrittenFile }): ReactNode {
  const { number, name, messages, user, at, items, sha256 } = file;
  return (
    <li className="stack">
      <div className="inline">
        <strong>
          File {number}, {name}
        </strong>
        <span className="muted">
          {messages} · {user}, {fullTime(at)} UTC
        </span>
        <span className="push">
          <SaveAgain file={file} />
        </span>
      </div>
      <details open={items.length <= ITEMS_SHOWN}>
        <summary>For {countOf(new Set(items.map(({ car }) => car)).size, 'car')}</summary>
        {items.map(({ car, summary }) => (
          <p key={car + summary}>
            {car}: {summary}
          </p>
        ))}
      </details>
      <p className="muted monospace">SHA-256 {sha256}</p>
    </li>
  );
}

function Files(): ReactNode {
  const [limit, setLimit] = useState(FILES_PER_PAGE);
  const query = useCall('writtenFiles', { road: useRoadMonth().road, limit }, { keepPrevious: true });
  return (
    <>
      <p className="muted">The ledger keeps each file, but does not know whether it was sent.</p>
      <Loaded query={query}>
        {({ count, files }) => (
          <div className="form-body stack messages">
            <ul className="message-list">
              {files.map((file) => (
                <FileRow key={file.number} file={file} />
              ))}
            </ul>
            {count > files.length && <Button onClick={() => setLimit(limit + FILES_PER_PAGE)}>Show older files</Button>}
          </div>
        )}
      </Loaded>
    </>
  );
}

/** It appears once the road has written a file. */
export function WrittenFilesButton(): ReactNode {
  const count = useCall('writtenFiles', { road: useRoadMonth().road, limit: 0 }).data?.count;
  if (!count) return null;
  return (
    <DialogButton icon={FileText} label="Messages written" title="Messages written">
      <Files />
    </DialogButton>
  );
}
