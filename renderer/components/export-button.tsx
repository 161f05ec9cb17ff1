import { useMutation } from '@tanstack/react-query';
import { ChevronDown, Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import type { RoadMonthsView } from '../../service/api/index.ts';
import type { ExportRequest } from '../../service/api/transport.ts';
import { tracked } from '../client/activity.ts';
import { client, type Saved } from '../client/index.ts';
import { useCommand } from '../client/use-command.ts';
import { exportName } from '../format/export-name.ts';
import { Button } from './controls.tsx';
import { toast, toastError } from './toast.tsx';
import './menu.css';

interface MenuItem {
  label: string;
  hint: string;
  startsGroup?: boolean;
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
            <DropdownMenu.Item
              key={item.label + item.hint}
              className={item.startsGroup ? 'menu-item menu-group' : 'menu-item'}
              onSelect={item.run}
            >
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
export function useSave(): { isPending: boolean; save(write: () => Promise<Saved | null>): void } {
  const { isPending, mutate } = useMutation({
    mutationFn: (write: () => Promise<Saved | null>) => tracked(write),
    onSuccess: (saved) =>
      saved &&
      toast({ text: [`Saved ${saved.path}`, saved.notice ?? []].flat().join('. '), lasting: Boolean(saved.notice) }),
    onError: toastError,
  });
  return { isPending, save: mutate };
}

type Write = (format: Format) => Promise<Saved | null>;

interface ExportProps {
  label?: string;
  formats?: readonly Format[];
}

/** Another report, which a screen offers by name after its own list. */
interface OtherReport {
  label: string;
  formats: readonly Format[];
  request: ExportRequest;
}

function writerOf(request: ExportRequest): Write {
  return (format) => client.saveFile('export', request, `${exportName(request)}.${format}`);
}

/** Offers the formats, and saves the chosen one with `write`. */
export function ExportMenu({
  write,
  label,
  formats = ['xlsx', 'csv', 'pdf'],
  others = [],
}: ExportProps & { write?: Write; others?: readonly OtherReport[] }): ReactNode {
  const { isPending, save } = useSave();
  const item = (name: string, format: Format, writeAs: Write): MenuItem => ({
    label: name,
    hint: `.${format}`,
    run: () => save(() => writeAs(format)),
  });
  const items = [
    ...(write ? formats.map((format) => item(FORMATS[format], format, write)) : []),
    ...others.flatMap((other) =>
      other.formats.map((format, index) => ({
        ...item(other.label, format, writerOf(other.request)),
        startsGroup: index === 0,
      })),
    ),
  ];
  return <SaveMenu label={label} disabled={isPending} items={items} />;
}

/** Saves a report. For a list, pass the arguments of the screen's own call, so that the file holds the same rows. */
export function ExportButton({
  request,
  ...rest
}: ExportProps & { request: ExportRequest; others?: readonly OtherReport[] }): ReactNode {
  return <ExportMenu {...rest} write={writerOf(request)} />;
}

/** Every car's liability periods and interchanges. `party` is one owner. */
export function fleetReports(args: RoadMonthsView & { party?: string | undefined }): OtherReport[] {
  const formats = ['xlsx', 'csv'] as const;
  return [
    { label: 'Liability periods', formats, request: { report: 'periods', ...args } },
    { label: 'Interchanges', formats, request: { report: 'interchanges', ...args } },
  ];
}

export function auditReport({ road, month, from, to }: RoadMonthsView, party: string | undefined): OtherReport {
  const label = party ? `Auditor’s report on ${party}` : 'Auditor’s report';
  return { label, formats: ['pdf', 'xlsx'], request: { report: 'audit', road, month, from, to, party } };
}
