import {
  keepPreviousData,
  type UseMutationResult,
  type UseQueryResult,
  useIsMutating,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import type { ArgsOf, ReplyOf } from '../../service/api/index.ts';
import { tracked } from './activity.ts';
import { client, type PageCallName } from './index.ts';
import { ledgerChanged, ledgerChangedInPlace } from './query-client.ts';

function call<Name extends PageCallName>(name: Name, args: ArgsOf<Name>): Promise<ReplyOf<Name>> {
  return tracked((onProgress) => client.call(name, args, onProgress));
}

export function callQuery<Name extends PageCallName>(
  name: Name,
  args: ArgsOf<Name>,
): { queryKey: unknown[]; queryFn: () => Promise<ReplyOf<Name>> } {
  return { queryKey: [name, args], queryFn: () => call(name, args) };
}

interface Options {
  enabled?: boolean;
  /** Shows the last reply while the next is fetched. */
  keepPrevious?: boolean;
}

/** A call that reads the ledger. */
export function useCall<Name extends PageCallName>(
  name: Name,
  args: ArgsOf<Name>,
  { enabled = true, keepPrevious = false }: Options = {},
): UseQueryResult<ReplyOf<Name>> {
  return useQuery({ ...callQuery(name, args), enabled, placeholderData: keepPrevious ? keepPreviousData : undefined });
}

/** A call that changes the ledger. `onDone` runs before every screen is reloaded. */
export function useChange<Name extends PageCallName>(
  name: Name,
  onDone?: (reply: ReplyOf<Name>) => void,
): UseMutationResult<ReplyOf<Name>, Error, ArgsOf<Name>> {
  return useMutation({
    mutationFn: (args: ArgsOf<Name>) => call(name, args),
    onSuccess: (reply) => {
      onDone?.(reply);
      return ledgerChanged();
    },
  });
}

const IN_PLACE = 'in-place';

/**
 * A change to a list that is being worked through, which keeps its rows, scroll and focus. Such changes run one at a
 * time, in the order asked. The screen must mark its figures as old while `useChangingInPlace` is true.
 */
export function useChangeInPlace<Name extends PageCallName>(
  name: Name,
  onDone?: (reply: ReplyOf<Name>) => void,
): UseMutationResult<ReplyOf<Name>, Error, ArgsOf<Name>> {
  return useMutation({
    mutationKey: [IN_PLACE],
    scope: { id: IN_PLACE },
    mutationFn: (args: ArgsOf<Name>) => call(name, args),
    onSuccess: (reply) => {
      onDone?.(reply);
      return ledgerChangedInPlace();
    },
  });
}

export function useChangingInPlace(): boolean {
  return useIsMutating({ mutationKey: [IN_PLACE] }) > 0;
}
