import type { CallName, PageAccess } from '../service/api/index.ts';
import type { CallEvent } from '../service/api/transport.ts';

/** Between the preload and the main process. */
export const CHANNELS = {
  call: 'carhire:call',
  importPaths: 'carhire:import-paths',
  callWithPath: 'carhire:call-with-path',
  saveFile: 'carhire:save-file',
  saveFolder: 'carhire:save-folder',
  cancel: 'carhire:cancel',
  viewMenu: 'carhire:view-menu',
  progress: 'carhire:progress',
  command: 'carhire:command',
} as const;

/** The service refuses a `page` call unless its definition has that access. For `check`, it does no more than that. */
export type CallRequest =
  | { type: 'call'; name: CallName; args: unknown }
  | { type: 'page' | 'check'; way: PageAccess; name: unknown; args?: unknown };

/** From the main process to the service's. */
export type ServiceRequest = (CallRequest & { id: number }) | { type: 'cancel' } | { type: 'close' };

/** From the service's process to the main one. */
export interface ServiceAnswer {
  id: number;
  event: CallEvent;
}
