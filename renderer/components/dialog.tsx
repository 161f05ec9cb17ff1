import './dialog.css';
import { type LucideIcon, X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from './controls.tsx';

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** What had the focus before any dialog opened. */
let pageOpener: Element | null = null;

function noteOpener(): Element | null {
  const opener = document.activeElement;
  if (!opener?.closest('.dialog')) pageOpener = opener;
  return opener;
}

/** When one dialog gives way to another, the second keeps the focus, and later returns it to the page. */
function returnFocus(opener: Element | null): void {
  const target = opener?.isConnected ? opener : pageOpener;
  const isCovered = document.querySelector('.dialog') !== null && !target?.closest('.dialog');
  if (!isCovered && target instanceof HTMLElement) target.focus();
}

/** A modal dialog, open for as long as it is rendered. Focus goes back to where it was. */
export function Dialog({ title, wide = false, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(noteOpener);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="scrim" />
        <Primitive.Content
          className={wide ? 'dialog floating stack dialog-wide' : 'dialog floating stack'}
          aria-describedby={undefined}
          onCloseAutoFocus={() => returnFocus(opener)}
        >
          <Primitive.Title asChild>
            <h2>{title}</h2>
          </Primitive.Title>
          {children}
          <div className="dialog-close">
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

type DialogButtonProps = Pick<DialogProps, 'title' | 'children'> & { icon: LucideIcon; label: string };

export function DialogButton({ icon, label, ...dialog }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={icon} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <Dialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
