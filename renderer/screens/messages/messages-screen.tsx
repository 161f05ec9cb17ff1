import './messages.css';
import { useQuery } from '@tanstack/react-query';
import { FileSearch, List } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Inspection } from '../../../service/api/index.ts';
import { tracked } from '../../client/activity.ts';
import { pickFiles } from '../../client/files.ts';
import { client } from '../../client/index.ts';
import { go, hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { Button, LinkButton } from '../../components/controls.tsx';
import { Loaded } from '../../components/feedback.tsx';
import type { DropTarget } from '../../components/importing/window-drop.tsx';
import { Page } from '../../components/layout.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { countOf } from '../../format/numbers.ts';
import { FeedList } from './feed-list.tsx';
import { Viewer } from './viewer.tsx';

/**
 * The files opened in this session, so that back and forward return to them. The address holds an index into this
 * list.
 */
const opened: File[] = [];

function open(files: File[]): void {
  const [file] = files;
  if (!file) return;
  if (files.length > 1) toast({ text: `Only ${file.name} was opened. To inspect several files at once, zip them.` });
  go(hrefTo('messages', { file: String(opened.push(file)) }));
}

export const MESSAGES_DROP: DropTarget = {
  prompt: 'Drop to inspect. Nothing is imported',
  take: (files) => void files.then(open, toastError),
};

function wholeNumber(text: string | undefined): number | undefined {
  return /^[1-9]\d{0,9}$/.test(text ?? '') ? Number(text) : undefined;
}

function summaryOf({ name, messageCount, recordCount }: Inspection, isImported: boolean): string {
  return `${name}, ${isImported ? 'in the ledger' : 'not imported'}: ${countOf(messageCount, 'message')}, ${countOf(recordCount, 'record')}`;
}

export function MessagesScreen(): ReactNode {
  const { params } = useRoute();
  const source = wholeNumber(params.source);
  const line = wholeNumber(params.line);
  const file = opened[(wholeNumber(params.file) ?? 0) - 1];
  const isOpen = source !== undefined || file !== undefined;
  const query = useQuery({
    queryKey: ['inspect', source, params.file],
    queryFn: () =>
      tracked((onProgress) =>
        file
          ? client.callWithFile('inspect', {}, file, onProgress)
          : client.call('inspectSource', { source: source ?? 0 }, onProgress),
      ),
    enabled: isOpen,
    // The service holds only the last few files, so a file is read again when the user returns to it.
    gcTime: 0,
  });
  const actions = (
    <>
      {query.isFetching && <Button onClick={() => client.cancel()}>Cancel</Button>}
      {isOpen && (
        <LinkButton href={hrefTo('messages')} icon={List}>
          Feeds in the ledger
        </LinkButton>
      )}
      <Button variant={isOpen ? 'plain' : 'primary'} icon={FileSearch} onClick={() => pickFiles('files', open)}>
        Open a file
      </Button>
    </>
  );
  const summary = isOpen
    ? query.data && summaryOf(query.data, !file)
    : 'Open or drop a file to read it without importing it, or choose a feed in the ledger';
  return (
    <Page title="Messages" summary={summary} actions={actions}>
      {isOpen ? (
        <Loaded query={query}>{(held) => <Viewer key={`${held.inspection} ${line}`} held={held} line={line} />}</Loaded>
      ) : (
        <FeedList />
      )}
    </Page>
  );
}
