import { carName } from '../../core/car.ts';
import { spellNumbers } from '../../core/outgoing/numbering.ts';
import type { Database } from '../../db/database.ts';
import { itemsOfFile, type OutgoingFile } from '../../db/outgoing.ts';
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
  return { number, at, user, name, messages: spellNumbers(firstMessage, messageCount), sha256 };
}

export function writtenView(db: Database, file: OutgoingFile): WrittenFile {
  const items = itemsOfFile(db, file.number).map(({ purpose, car, summary }) => ({
    purpose,
    car: carName(car),
    summary,
  }));
  return { ...fileView(file), items };
}
