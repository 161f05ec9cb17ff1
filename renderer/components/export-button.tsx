import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ExportRequest } from '../../service/api/transport.ts';
import { tracked } from '../client/activity.ts';
import { client } from '../client/index.ts';
import { useCommand } from '../client/use-command.ts';
import { MenuButton } from './menu.tsx';
import { toast, toastError } from './toast.tsx';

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

/** `findings-PVRR-2026-03` */
function stemOf(request: ExportRequest): string {
  const { report, ...about } = request;
  return [report, ...Object.values(about).filter((value) => typeof value !== 'boolean')].join('-').replaceAll(' ', '');
}

interface ExportProps {
  label?: string;
  formats?: readonly Format[];
}

/** Offers the formats, and saves the chosen one with `write`. */
export function ExportMenu({
  write,
  label = 'Export',
  formats = ['xlsx', 'csv', 'pdf'],
}: ExportProps & { write(format: Format): Promise<string | null> }): ReactNode {
  const [open, setOpen] = useState(false);
  const { isPending, save } = useSave();
  useCommand('export', () => setOpen(true));
  const items = formats.map((format) => ({
    label: FORMATS[format],
    hint: `.${format}`,
    run: () => save(() => write(format)),
  }));
  return (
    <MenuButton label={label} icon={Download} disabled={isPending} items={items} open={open} onOpenChange={setOpen} />
  );
}

/** Saves the whole report, whatever the screen's filters. */
export function ExportButton({ request, ...rest }: ExportProps & { request: ExportRequest }): ReactNode {
  return (
    <ExportMenu {...rest} write={(format) => client.saveFile('export', request, `${stemOf(request)}.${format}`)} />
  );
}
