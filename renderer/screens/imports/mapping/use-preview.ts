import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ArgsOf, EditPreview, Mapping, OpenedPreview } from '../../../../service/api/index.ts';
import { tracked } from '../../../client/activity.ts';
import { client } from '../../../client/index.ts';
import { queryClient } from '../../../client/query-client.ts';
import type { Session } from './session.ts';

/** Starts the key of every query about the file being mapped. */
export const PREVIEW_KEY = 'preview';

/** Hands the file to the service, which keeps it and makes a first guess at its layout. */
export function useFirstLook({ id, file, member }: Session): UseQueryResult<OpenedPreview> {
  return useQuery({
    queryKey: [PREVIEW_KEY, id],
    queryFn: () => tracked((onProgress) => client.callWithFile('openPreview', { id, member }, file, onProgress)),
  });
}

/** The service works on the check only while it is asked, so the next edit waits for one short call at most. */
async function checkWhole(edit: ArgsOf<'checkEdit'>, signal: AbortSignal): Promise<EditPreview> {
  for (;;) {
    signal.throwIfAborted();
    const { whole } = await client.call('checkEdit', edit);
    if (whole) return whole;
  }
}

interface Previewing {
  preview: EditPreview | undefined;
  /** The mapping is ahead of the preview. */
  stale: boolean;
  error: Error | null;
  /** Opens the file again, since the service may no longer hold it. */
  retry(): void;
}

/** Follows the mapping as it is edited: at once for the file's first lines, and then for all of them. */
export function usePreview({ id, answers }: Session, mapping: Mapping): Previewing {
  const wanted = JSON.stringify({ id, mapping: { ...mapping, name: '', marker: '' }, answers });
  const [asked, setAsked] = useState(wanted);
  const quick = useQuery({
    queryKey: [PREVIEW_KEY, id, 'quick', asked],
    queryFn: () => client.call('previewEdit', JSON.parse(asked)),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // Edits made while an answer is on its way go together in the next call.
  if (wanted !== asked && !quick.isFetching) setAsked(wanted);
  const stale = wanted !== asked || quick.isFetching;
  const whole = useQuery({
    queryKey: [PREVIEW_KEY, id, 'whole', wanted],
    queryFn: ({ signal }) => tracked(() => checkWhole(JSON.parse(wanted), signal)),
    enabled: !stale && quick.data?.isWhole === false,
    gcTime: 0,
  });
  return {
    preview: whole.data ?? quick.data,
    stale,
    error: quick.error ?? whole.error,
    retry: () => void queryClient.resetQueries({ queryKey: [PREVIEW_KEY, id], exact: true }),
  };
}
