import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Inspection, RecordPlace } from '../../../service/api/index.ts';
import { client } from '../../client/index.ts';
import { useCall } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { Badge, Loaded, Notice } from '../../components/feedback.tsx';
import { Toolbar } from '../../components/layout.tsx';
import { toastError } from '../../components/toast.tsx';
import { useKeyDown } from '../../components/use-key-down.ts';
import { countOf } from '../../format/numbers.ts';
import { MessageList, RecordList } from './lists.tsx';

const FILE_PROBLEMS_SHOWN = 3;

function Browser({ held, start }: { held: Inspection; start: RecordPlace }): ReactNode {
  const { inspection, faultCount, fileProblems } = held;
  const [chosen, setChosen] = useState(start);
  const hasFaultyRecord = faultCount > fileProblems.filter(({ fault }) => fault).length;

  function toFault(backwards: boolean): void {
    client
      .call('nextFault', { inspection, from: chosen, backwards })
      .then((next) => next && setChosen(next), toastError);
  }

  useKeyDown((event) => {
    const key = event.key.toLowerCase();
    const isBusy = event.target instanceof Element && event.target.closest('input, select, [role="dialog"]');
    if (isBusy || event.ctrlKey || event.metaKey || event.altKey || (key !== 'n' && key !== 'p')) return;
    toFault(key === 'p');
  });

  return (
    <>
      <Toolbar>
        <Badge tone={faultCount > 0 ? 'danger' : 'good'}>
          {faultCount > 0 ? countOf(faultCount, 'fault') : 'No faults'}
        </Badge>
        {hasFaultyRecord && (
          <>
            <Button icon={ArrowDown} aria-keyshortcuts="N" onClick={() => toFault(false)}>
              Next fault <kbd>N</kbd>
            </Button>
            <Button icon={ArrowUp} aria-keyshortcuts="P" onClick={() => toFault(true)}>
              Previous fault <kbd>P</kbd>
            </Button>
          </>
        )}
      </Toolbar>
      <div className="message-viewer split">
        <MessageList inspection={inspection} chosen={chosen} onChoose={setChosen} />
        <RecordList inspection={inspection} chosen={chosen} onChoose={setChosen} showsFile={held.feedCount > 1} />
      </div>
    </>
  );
}

/** A file's messages and records, starting at a line. */
export function Viewer({ held, line = 0 }: { held: Inspection; line?: number | undefined }): ReactNode {
  const query = useCall('recordOnLine', { inspection: held.inspection, line });
  const problems = held.fileProblems.toSorted((a, b) => Number(b.fault) - Number(a.fault));
  const more = problems.length - FILE_PROBLEMS_SHOWN;
  return (
    <>
      {problems.slice(0, FILE_PROBLEMS_SHOWN).map(({ file, fault, message }) => (
        <Notice key={file} tone={fault ? 'danger' : 'info'}>
          {file}: {message}
        </Notice>
      ))}
      {more > 0 && <p className="muted">{countOf(more, 'more file')} could not be shown.</p>}
      <Loaded query={query}>{(start) => start && <Browser held={held} start={start} />}</Loaded>
    </>
  );
}
