import { carName } from '../../core/common/car.ts';
import { itemsOfFile, type OutgoingFile } from '../../db/decisions/outgoing.ts';
import type { Database } from '../../db/file/database.ts';
import { fileView } from '../findings/message-files.ts';
import type { WrittenFile } from './types.ts';

export function writtenView(db: Database, file: OutgoingFile): WrittenFile {
  const items = itemsOfFile(db, file.number).map(({ purpose, car, summary }) => ({
    purpose,
    car: carName(car),
    summary,
  }));
  return { ...fileView(file), items };
}
