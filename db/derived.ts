import { column, type Database } from './database.ts';
import { digestOf } from './integrity.ts';
import { readSetting, writeSetting } from './settings.ts';

/**
 * Raise this with any change to the tables below, to how a file is read or to a rule. A ledger with another
 * number has these tables made anew from its source files, so they need no migrations.
 */
const DERIVATION = 4;

const DERIVED_TABLES = `
  CREATE TABLE derived_facts (
    car INTEGER NOT NULL,
    source INTEGER NOT NULL,
    tuples TEXT NOT NULL,
    PRIMARY KEY (car, source)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE derived_row (source INTEGER NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL) STRICT;
  CREATE INDEX derived_row_by_key ON derived_row (key);

  CREATE TABLE derived_envelope (source INTEGER NOT NULL, destination TEXT NOT NULL, advisedAt INTEGER, json TEXT NOT NULL) STRICT;
  CREATE INDEX derived_envelope_by_advice ON derived_envelope (advisedAt);
  CREATE INDEX derived_envelope_by_destination ON derived_envelope (destination);

  CREATE TABLE derived_problem (source INTEGER NOT NULL, line INTEGER NOT NULL, json TEXT NOT NULL) STRICT;
  CREATE INDEX derived_problem_by_source ON derived_problem (source, line);

  CREATE TABLE derived_month (source INTEGER NOT NULL, month INTEGER NOT NULL, records INTEGER NOT NULL) STRICT;

  CREATE TABLE derived_paid_car (
    month INTEGER NOT NULL,
    payer TEXT NOT NULL,
    car INTEGER NOT NULL,
    source INTEGER NOT NULL,
    PRIMARY KEY (month, payer, car, source)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE derived_book (
    id INTEGER PRIMARY KEY,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    is_current INTEGER NOT NULL DEFAULT 0,
    UNIQUE (road, month)
  ) STRICT;

  -- The two clocks at which the stored results stand, and the readings at which a car's will change.
  CREATE TABLE derived_clocks (today INTEGER NOT NULL, feed INTEGER NOT NULL) STRICT;
  CREATE TABLE derived_alarm (car INTEGER PRIMARY KEY, today INTEGER NOT NULL, feed INTEGER NOT NULL) STRICT;

  CREATE TABLE derived_hire (
    book INTEGER NOT NULL,
    car INTEGER NOT NULL,
    party TEXT NOT NULL,
    side TEXT NOT NULL,
    isDue INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    loadedHours INTEGER NOT NULL,
    emptyHours INTEGER NOT NULL,
    unconfirmedHours INTEGER NOT NULL,
    loadedMiles INTEGER NOT NULL,
    emptyMiles INTEGER NOT NULL,
    timeCents INTEGER,
    mileageCents INTEGER,
    appurtenanceCents INTEGER,
    cents INTEGER,
    unpriced INTEGER NOT NULL,
    statementHours INTEGER,
    statementCents INTEGER,
    replayedHours INTEGER NOT NULL,
    replayedCents INTEGER,
    PRIMARY KEY (book, car, party)
  ) STRICT, WITHOUT ROWID;

  -- car is 0 for a finding about a message.
  CREATE TABLE derived_finding (
    book INTEGER NOT NULL,
    car INTEGER NOT NULL,
    id TEXT NOT NULL,
    kind TEXT NOT NULL,
    counterparty TEXT,
    direction TEXT NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER,
    deadline INTEGER,
    unconfirmed INTEGER NOT NULL,
    sharesHours INTEGER NOT NULL,
    state TEXT NOT NULL DEFAULT 'open',
    note TEXT,
    reclaim INTEGER,
    changed INTEGER NOT NULL DEFAULT 0,
    details TEXT NOT NULL
  ) STRICT;
  CREATE INDEX derived_finding_by_car ON derived_finding (book, car);
`;

const TABLES_BY_SOURCE = ['facts', 'row', 'envelope', 'problem', 'month', 'paid_car'];

export function isDerivationCurrent(db: Database): boolean {
  return readSetting(db, 'derivation') === DERIVATION;
}

/** Leaves the derived tables empty. The caller reads every source file again in the same transaction. */
export function resetDerived(db: Database): void {
  const tables = column<string>(db, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'derived_*'");
  for (const table of tables) db.exec(`DROP TABLE "${table}"`);
  db.exec(DERIVED_TABLES);
  writeSetting(db, 'derivation', DERIVATION);
}

export function deleteDerivedFrom(db: Database, sources: readonly number[]): void {
  for (const table of TABLES_BY_SOURCE) {
    db.prepare(`DELETE FROM derived_${table} WHERE source IN (SELECT value FROM json_each(?))`).run(
      JSON.stringify(sources),
    );
  }
}

/** A digest of what was read from the source files. */
export function digestOfReadings(db: Database): string {
  return TABLES_BY_SOURCE.map((table) => digestOf(db, `SELECT * FROM derived_${table}`)).join();
}
