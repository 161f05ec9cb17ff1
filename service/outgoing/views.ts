import { carName } from '../../core/common/car.ts';
import { formatNumbers } from '../../core/outgoing/numbering.ts';
import { itemsOfFile, type OutgoingFile } from '../../db/decisions/outgoing.ts';
import type { Database } from '../../db/file/database.ts';
import type { OutgoingFileView, WrittenFile } from '../api/index.ts';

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

export function writtenView(db: Database, file: OutgoingFile): WrittenFile {
  const items = itemsOfFile(db, file.number).map(({ purpose, car, summary }) => ({
    purpose,
    car: carName(car),
    summary,
  }));
  return { ...fileView(file), items };
}
