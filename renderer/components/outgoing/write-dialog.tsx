import { Scrolling } from '../layout.tsx';
import './messages.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { formatNumbers } from '../../../core/outgoing/numbering.ts';
import { formatSequenceNumber } from '../../../core/records/sent.ts';
import type { MessageAnswers, MessagePreview, MessageRequest, MessageSubject } from '../../../service/api/index.ts';
import { tracked } from '../../client/activity.ts';
import { client } from '../../client/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { ledgerChangedInPlace, queryClient } from '../../client/query-client.ts';
import { useCall } from '../../client/use-call.ts';
import { countOf, formatCount } from '../../format/numbers.ts';
import { Button, Checkbox } from '../controls.tsx';
import { Dialog } from '../dialog.tsx';
import { ErrorNotice, Loaded } from '../feedback.tsx';
import { TextField } from '../form.tsx';
import { toast } from '../toast.tsx';
import { MessageItemRow } from './message-item.tsx';

const ITEMS_SHOWN = 200;
const TYPING_PAUSE_MILLISECONDS = 300;
const MESSAGE_NUMBER = /^(?!0+$)\d{1,4}$/;

interface Entries {
  answers: Record<string, MessageAnswers>;
  number: string;
  again: boolean;
}

function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

function Records({ preview: { messages, nextNumber } }: { preview: MessagePreview }): ReactNode {
  if (messages.length === 0) return null;
  return (
    <details className="record small">
      <summary>The records of {formatNumbers(nextNumber, messages.length)}</summary>
      <pre className="raw-record monospace">{messages.map(({ text }) => text).join('')}</pre>
    </details>
  );
}

interface WriteDialogProps {
  title: string;
  about: MessageSubject;
  /** Shown above the preview. */
  children?: ReactNode;
  onWritten?(): void;
  onClose(): void;
}

/** Shows what would be written, takes the clerk's values, and writes only what it has shown. */
export function WriteDialog({ title, about, children, onWritten, onClose }: WriteDialogProps): ReactNode {
  const { road } = useRoadMonth();
  const [entries, setEntries] = useState<Entries>({ answers: {}, number: '', again: false });
  const enter = (change: Partial<Entries>): void => setEntries({ ...entries, ...change });
  const settled = useSettled(entries);
  const isNumberWrong = entries.number !== '' && !MESSAGE_NUMBER.test(entries.number);
  const nextNumber = MESSAGE_NUMBER.test(settled.number) ? Number(settled.number) : undefined;
  const request: MessageRequest = { road, about, answers: settled.answers, again: settled.again, nextNumber };
  const query = useCall('previewMessages', { ...request, limit: ITEMS_SHOWN }, { keepPrevious: true });
  const isOld = settled !== entries || query.isFetching;

  const write = useMutation({
    mutationFn: ({ digest, fileName }: MessagePreview) =>
      tracked(() => client.saveFile('writeMessages', { ...request, digest }, fileName)),
    onSuccess: (saved) => {
      if (!saved) return;
      toast({ text: `Saved ${saved.path}. Nothing has been sent. Send the file to Railinc as you usually do.` });
      onWritten?.();
      onClose();
      return ledgerChangedInPlace();
    },
    onError: () => queryClient.invalidateQueries({ queryKey: ['previewMessages'] }),
  });
  const preview = query.isError ? undefined : query.data;
  const mayWrite = preview && preview.readyCount > 0 && !isOld && !isNumberWrong && !write.isPending;

  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="form stack messages"
        onSubmit={(event) => {
          event.preventDefault();
          if (mayWrite) write.mutate(preview);
        }}
      >
        {children}
        <Loaded query={query}>
          {(shown) => (
            <>
              <Scrolling className="form-body stack" aria-busy={isOld}>
                <ul className="message-list">
                  {shown.items.map((item) => (
                    <MessageItemRow
                      key={item.id}
                      item={item}
                      answers={entries.answers[item.id] ?? {}}
                      onAnswer={(answers) => enter({ answers: { ...entries.answers, [item.id]: answers } })}
                    />
                  ))}
                </ul>
                {shown.readyCount + shown.passedOverCount > shown.items.length && (
                  <p className="muted">Only the first {shown.items.length} are listed. The records are all here.</p>
                )}
                <Records preview={shown} />
              </Scrolling>
              {(shown.repeatCount > 0 || entries.again) && (
                <Checkbox
                  label="Include messages already written or sent"
                  checked={entries.again}
                  onChange={(again) => enter({ again })}
                />
              )}
              {shown.readyCount > 0 && (
                <div className="message-number">
                  <TextField
                    label="First message number"
                    hint={isNumberWrong ? 'Enter a number from 1 to 9999.' : shown.numbering}
                    inputMode="numeric"
                    aria-invalid={isNumberWrong}
                    placeholder={formatSequenceNumber(shown.nextNumber)}
                    value={entries.number}
                    onChange={(event) => enter({ number: event.target.value.trim() })}
                  />
                </div>
              )}
            </>
          )}
        </Loaded>
        <ErrorNotice error={write.error} />
        <div className="inline">
          <p className="muted" role="status">
            {preview &&
              (preview.readyCount === 0
                ? 'Nothing to write.'
                : `${formatCount(preview.readyCount)} to write, in ${countOf(preview.messages.length, 'message')}; ${formatCount(preview.passedOverCount)} skipped.`)}
          </p>
          <div className="inline push">
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant="primary" autoFocus aria-disabled={!mayWrite}>
              Write file
            </Button>
          </div>
        </div>
      </form>
    </Dialog>
  );
}
