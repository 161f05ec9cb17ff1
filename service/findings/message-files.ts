import { formatNumbers } from '../../core/outgoing/numbering.ts';
import type { OutgoingFile } from '../../db/decisions/outgoing.ts';
import type { OutgoingFileView } from './types.ts';

export function fileView({
  number,
  at,
  user,
  name,
  firstMessage,
  messageCount,
  sha256,
}: OutgoingFile): OutgoingFileView {
  return { number, at, user, name, messages: formatNumbers(firstMessage, messageCount), sha256 };
}
