import { type ReactNode, useState } from 'react';
import { FormDialog, NoteField } from '../../components/form.tsx';
import type { Target } from './actions.ts';

/** Offered again: the last reason, as findings are often dismissed in a run, and a note that could not be saved. */
const kept = { dismiss: '', note: '' };

interface NoteDialogProps {
  action: 'dismiss' | 'note';
  target: Target;
  /** Returns whether it was saved. */
  onNote(note: string): Promise<boolean>;
  onClose(): void;
}

export function NoteDialog({ action, target, onNote, onClose }: NoteDialogProps): ReactNode {
  const [error, setError] = useState<Error | null>(null);
  const isDismissal = action === 'dismiss';

  function submit({ note = '' }: Record<string, string>): void {
    if (note.trim() === '') {
      setError(new Error(isDismissal ? 'Enter a reason for dismissing.' : 'The note is empty.'));
      return;
    }
    kept[action] = isDismissal ? note : '';
    onClose();
    void onNote(note).then((isSaved) => {
      if (!isSaved) kept[action] = note;
    });
  }

  return (
    <FormDialog
      title={`${isDismissal ? 'Dismiss' : 'Add a note to'} ${target.name}`}
      submit={isDismissal ? 'Dismiss' : 'Add note'}
      change={{ isPending: false, error }}
      onSubmit={submit}
      onClose={onClose}
    >
      <NoteField
        label={isDismissal ? 'Reason' : 'Note'}
        name="note"
        hint="Kept in the audit log. Enter saves, and Shift+Enter starts a line."
        defaultValue={kept[action]}
        onFocus={(event) => event.currentTarget.select()}
      />
    </FormDialog>
  );
}
