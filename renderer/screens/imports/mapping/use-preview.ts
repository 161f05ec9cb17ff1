import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Answers, FilePreview, Mapping } from '../../../../service/api/index.ts';
import { tracked } from '../../../client/activity.ts';
import { client } from '../../../client/index.ts';
import type { Session } from './session.ts';

const TYPING_PAUSE_MILLISECONDS = 200;

function preview({ file, member }: Session, args: { mapping?: Mapping; answers?: Answers }): Promise<FilePreview> {
  return tracked((onProgress) => client.callWithFile('previewFile', { ...args, member }, file, onProgress));
}

/** The service's first guess at the file's layout. */
export function useFirstLook(session: Session): UseQueryResult<FilePreview> {
  return useQuery({ queryKey: ['previewFile', session.id], queryFn: () => preview(session, {}) });
}

/** Follows the mapping as it is edited, with one reading of the file under way at a time. */
export function usePreview(session: Session, mapping: Mapping): { query: UseQueryResult<FilePreview>; stale: boolean } {
  const wanted = JSON.stringify({ mapping: { ...mapping, name: '', marker: '' }, answers: session.answers });
  const [asked, setAsked] = useState(wanted);
  const query = useQuery({
    queryKey: ['previewFile', session.id, asked],
    queryFn: () => preview(session, JSON.parse(asked)),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const { isFetching } = query;
  useEffect(() => {
    if (isFetching) return;
    const timer = setTimeout(() => setAsked(wanted), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [wanted, isFetching]);
  return { query, stale: wanted !== asked || isFetching };
}
