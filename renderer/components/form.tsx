import type { ArgsOf } from '../../service/api/index.ts';
import type { PageCallName } from '../client/index.ts';
import { useChange, useChangeInPlace } from '../client/use-call.ts';
import { americanDate } from '../format/calendar.ts';
import { toast } from './toast.tsx';
import './form.css';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { Button } from './controls.tsx';
import { Dialog } from './dialog.tsx';
import { ErrorNotice } from './feedback.tsx';

interface Labeled {
  label: string;
  hint?: string | undefined;
}

type Attributes = { id: string; className: string; 'aria-describedby': string | undefined };

function Field({ label, hint, children }: Labeled & { children(attributes: Attributes): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="form-field stack">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      {children({ id, className: 'field', 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="caption">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, ...rest }: Labeled & ComponentProps<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(attributes) => <input autoComplete="off" maxLength={200} {...attributes} {...rest} />}
    </Field>
  );
}

/** Read what was typed with `isoFromTyped`. */
export function DateField({ date, ...rest }: { label: string; name: string; date: string }): ReactNode {
  return (
    <TextField
      {...rest}
      defaultValue={americanDate(date)}
      hint="Such as Mar 2, 2026 or 3/2/2026, and no later than today."
      required
    />
  );
}

/** Enter submits its form, and Shift+Enter starts a line. */
export function NoteField({ label, hint, ...rest }: Labeled & ComponentProps<'textarea'>): ReactNode {
  const submitOnEnter: ComponentProps<'textarea'>['onKeyDown'] = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  };
  return (
    <Field label={label} hint={hint}>
      {(attributes) => <textarea rows={3} maxLength={4000} onKeyDown={submitOnEnter} {...attributes} {...rest} />}
    </Field>
  );
}

interface FormDialogProps {
  title: string;
  /** The words on the button that submits it. */
  submit: string;
  danger?: boolean;
  /** The change that it makes. Its refusal is shown in the dialog, which stays open. */
  change: { isPending: boolean; error: Error | null };
  /** Gets what the fields hold, by their names. */
  onSubmit(values: Record<string, string>): void;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ title, submit, danger, change, onSubmit, onClose, children }: FormDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="form stack"
        onSubmit={(event) => {
          event.preventDefault();
          const entries = [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value)]);
          if (!change.isPending) onSubmit(Object.fromEntries(entries));
        }}
      >
        <div className="form-body stack">{children}</div>
        <ErrorNotice error={change.error} />
        <div className="inline form-buttons">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} aria-disabled={change.isPending}>
            {submit}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

interface CallDialogProps<Name extends PageCallName> extends Omit<FormDialogProps, 'change' | 'onSubmit'> {
  call: Name;
  args(values: Record<string, string>): ArgsOf<Name>;
  /** Keeps the rows, scroll and focus of the list behind the dialog. */
  inPlace?: boolean;
  /** What to say once the call has succeeded. */
  done?: string;
  onDone?(): void;
}

/** A form that makes one change to the ledger, and then closes. */
export function CallDialog<Name extends PageCallName>(props: CallDialogProps<Name>): ReactNode {
  const { call, args, inPlace, done, onDone, ...dialog } = props;
  function finish(): void {
    dialog.onClose();
    onDone?.();
    if (done) toast({ text: done });
  }
  const reloading = useChange(call, finish);
  const keeping = useChangeInPlace(call, finish);
  const change = inPlace ? keeping : reloading;
  return <FormDialog {...dialog} change={change} onSubmit={(values) => change.mutate(args(values))} />;
}
