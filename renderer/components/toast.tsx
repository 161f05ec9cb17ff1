import './toast.css';
import { X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactNode } from 'react';
import { createStore, useStore } from '../client/store.ts';
import { Button, IconButton } from './controls.tsx';

const SHOWN_MILLISECONDS = 8000;

interface Message {
  text: string;
  action?: { label: string; run(): void };
  /** Stays until it is closed. */
  failed?: boolean;
  /** It has too much to read in a few seconds, so it stays too. */
  lasting?: boolean;
}

const current = createStore<(Message & { key: number }) | null>(null);
let shownCount = 0;

/** Says what has just happened, in place of whatever was said before. */
export function toast(message: Message): void {
  shownCount += 1;
  current.set({ ...message, key: shownCount });
}

export function toastError(error: Error): void {
  toast({ text: error.message, failed: true });
}

export function Toaster(): ReactNode {
  const message = useStore(current);
  const close = (): void => {
    if (current.get() === message) current.set(null);
  };
  return (
    <Toast.Provider>
      {message && (
        <Toast.Root
          key={message.key}
          className={message.failed ? 'toast floating inline toast-failed' : 'toast floating inline'}
          duration={message.failed || message.lasting ? Infinity : SHOWN_MILLISECONDS}
          onOpenChange={close}
        >
          <Toast.Description asChild>
            <div>{message.text}</div>
          </Toast.Description>
          {message.action && (
            <Toast.Action asChild altText={message.action.label} onClick={message.action.run}>
              <Button>{message.action.label}</Button>
            </Toast.Action>
          )}
          <Toast.Close asChild>
            <IconButton icon={X} label="Close" />
          </Toast.Close>
        </Toast.Root>
      )}
      <Toast.Viewport className="toasts" />
    </Toast.Provider>
  );
}
