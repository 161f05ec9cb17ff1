import { DEFAULT_SETTINGS, type Settings } from '../../core/common/settings.ts';
import { type Database, jsonColumn, statement } from '../file/database.ts';

interface Stored {
  road: string;
  /** Only those that the user changed, so that the others follow the defaults. */
  rules: Partial<Settings>;
  /** Identifies the code that filled the derived tables. Older ledgers hold a number. */
  derivation: string | number;
  /** Changes whenever the reference rows or the rules do, so that another program knows to load them again. */
  referenceStamp: string;
  /** The hash of the log's last entry, so that deleting entries from its end is detected. */
  logHead: string;
}

export function readSetting<Name extends keyof Stored>(db: Database, name: Name): Stored[Name] | undefined {
  return jsonColumn<Stored[Name]>(db, 'SELECT json FROM setting WHERE name = ?', name)[0];
}

export function settingsInForce(db: Database): Settings {
  return { ...DEFAULT_SETTINGS, ...readSetting(db, 'rules') };
}

export function writeSetting<Name extends keyof Stored>(db: Database, name: Name, value: Stored[Name]): void {
  statement(db, 'REPLACE INTO setting (name, json) VALUES (?, ?)').run(name, JSON.stringify(value));
}
