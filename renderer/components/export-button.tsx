import { useMutation } from '@tanstack/react-query';
import { ChevronDown, Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import type { ExportRequest } from '../../service/api/transport.ts';
import { tracked } from '../client/activity.ts';
import { client } from '../client/index.ts';
import { useCommand } from '../client/use-command.ts';
import { exportName } from '../format/export-name.ts';
import { Button } from './controls.tsx';
import { toast, toastError } from './toast.tsx';
import './menu.css';

interface MenuItem {
  label: string;
  hint: string;
  run(): void;
}

interface SaveMenuProps {
  label?: string;
  disabled: boolean;
  items: readonly MenuItem[];
}

/** The files that a screen can save. The desktop's Export command opens it too. */
export function SaveMenu({ label = 'Export', disabled, items }: SaveMenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  useCommand('export', () => setOpen(true));
  return (
    <DropdownMenu.Root modal={false} open={open} onOpenChange={setOpen}>
      <DropdownMenu.Trigger asChild>
        <Button icon={Download} disabled={disabled}>
          {label}
          <ChevronDown className="muted" />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu floating" align="end" sideOffset={4}>
          {items.map((item) => (
            <DropdownMenu.Item key={item.label} className="menu-item" onSelect={item.run}>
              {item.label}
              <span className="muted">{item.hint}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

const FORMATS = { xlsx: 'Excel workbook', csv: 'CSV', pdf: 'PDF' } as const;
type Format = keyof typeof FORMATS;

/** Saves a file through the shell, and says where it went. */
export function useSave(): { isPending: boolean; save(write: () => Promise<string | null>): void } {
  const { isPending, mutate } = useMutation({
    mutationFn: (write: () => Promise<string | null>) => tracked(write),
    onSuccess: (path) => path !== null && toast({ text: `Saved ${path}` }),
    onError: toastError,
  });
  return { isPending, save: mutate };
}

interface ExportProps {
  label?: string;
  formats?: readonly Format[];
}

/** Offers the formats, and saves the chosen one with `write`. */
export function ExportMenu({
  write,
  label,
  formats = ['xlsx', 'csv', 'pdf'],
}: ExportProps & { write(format: Format): Promise<string | null> }): ReactNode {
  const { isPending, save } = useSave();

  const items = formats.map((format) => ({
    label: FORMATS[format],
    hint: `.${format}`,
    run: () => save(() => write(format)),
  }));
  return <SaveMenu label={label} disabled={isPending} items={items} />;
}

/** Saves a report. For a list, pass the arguments of the screen's own call, so that the file holds the same rows. */
export function ExportButton({ request, ...rest }: ExportProps & { request: ExportRequest }): ReactNode {
  return (
    <ExportMenu {...rest} write={(format) => client.saveFile('export', request, `${exportName(request)}.${format}`)} />
  );
}
