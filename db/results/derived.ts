import { column, type Database } from '../file/database.ts';
import { digestOf } from '../file/integrity.ts';
import { deleteFactsFrom } from '../imports/facts.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';

/** These need no migrations: after any change to this file, a ledger rebuilds them from its source files. */
const DERIVED_TABLES = `
  -- One car's facts for one month. A new month's rows go to the end of the table, so an import touches few pages.
  CREATE TABLE derived_facts (
    id INTEGER PRIMARY KEY,
    car INTEGER NOT NULL,
    month INTEGER NOT NULL,
    anchors INTEGER NOT NULL,
    first INTEGER NOT NULL,
    last INTEGER NOT NULL,
    lastSource INTEGER NOT NULL,
    facts BLOB NOT NULL
  ) STRICT;
  CREATE INDEX derived_facts_by_car ON derived_facts (car, month, anchors, first, last, lastSource);
  CREATE INDEX derived_facts_by_source ON derived_facts (lastSource, car);

  CREATE TABLE derived_row (source INTEGER NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL) STRICT;
  CREATE INDEX derived_row_by_key ON derived_row (key);

  CREATE TABLE derived_envelope (
    source INTEGER NOT NULL,
    destination TEXT NOT NULL,
    stream TEXT NOT NULL,
    sentAt INTEGER NOT NULL,
    lastMonth INTEGER NOT NULL,
    advisedAt INTEGER,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX derived_envelope_by_stream ON derived_envelope (stream, sentAt, lastMonth);
  CREATE INDEX derived_envelope_by_advice ON derived_envelope (advisedAt);
  CREATE INDEX derived_envelope_by_destination ON derived_envelope (destination);

  CREATE TABLE derived_headless (source INTEGER NOT NULL, json TEXT NOT NULL) STRICT;

  CREATE TABLE derived_problem (source INTEGER NOT NULL, line INTEGER NOT NULL, json TEXT NOT NULL) STRICT;
  CREATE INDEX derived_problem_by_source ON derived_problem (source, line);

  CREATE TABLE derived_month (source INTEGER NOT NULL, month INTEGER NOT NULL, records INTEGER NOT NULL) STRICT;

  -- The stored files that can no longer be read, and the months that each bears on. A null month stands for all.
  CREATE TABLE derived_unreadable (source INTEGER NOT NULL, month INTEGER) STRICT;

  -- The roads for which a file has miles or claims, or which its on-hand advices name, in each month.
  CREATE TABLE derived_covered (
    source INTEGER NOT NULL,
    subject TEXT NOT NULL,
    month INTEGER NOT NULL,
    road TEXT NOT NULL
  ) STRICT;

  -- One row: what the ledger covers as a whole.
  CREATE TABLE derived_coverage (json TEXT NOT NULL) STRICT;

  CREATE TABLE derived_paid_car (
    month INTEGER NOT NULL,
    payer TEXT NOT NULL,
    car INTEGER NOT NULL,
    source INTEGER NOT NULL,
    isHire INTEGER NOT NULL,
    -- The line's reference, if that has the form of a run's.
    runReference TEXT NOT NULL,
    PRIMARY KEY (month, payer, car, source, isHire, runReference)
  ) STRICT, WITHOUT ROWID;

  -- Its results include the files up to throughSource, and were computed as of today and feed.
  -- Some car must be recomputed once a clock gets to dueToday or dueFeed.
  CREATE TABLE derived_road_month (
    id INTEGER PRIMARY KEY,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    isWhole INTEGER NOT NULL DEFAULT 0,
    throughSource INTEGER,
    today INTEGER,
    feed INTEGER,
    dueToday INTEGER,
    dueFeed INTEGER,
    UNIQUE (road, month)
  ) STRICT;

  CREATE TABLE derived_recompute_at (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    today INTEGER NOT NULL,
    feed INTEGER NOT NULL,
    PRIMARY KEY (roadMonth, car)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE derived_total (
    roadMonth INTEGER NOT NULL,
    subject TEXT NOT NULL,
    key TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (roadMonth, subject, key)
  ) STRICT;

  -- One column of a month's hire lines, as an array: see hire-columns.ts. closing is 0 for the current lines.
  CREATE TABLE derived_column (
    roadMonth INTEGER NOT NULL,
    closing INTEGER NOT NULL,
    side TEXT NOT NULL,
    name TEXT NOT NULL,
    count INTEGER NOT NULL,
    words TEXT,
    width INTEGER NOT NULL,
    numbers BLOB NOT NULL,
    PRIMARY KEY (roadMonth, closing, side, name)
  ) STRICT;

  CREATE TABLE derived_hire (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    party TEXT NOT NULL,
    side TEXT NOT NULL,
    isDue INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    loadedHours INTEGER NOT NULL,
    emptyHours INTEGER NOT NULL,
    unconfirmedHours INTEGER NOT NULL,
    unconfirmedCents INTEGER NOT NULL,
    doubts TEXT,
    milesUnknown INTEGER NOT NULL,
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
    postedHours INTEGER NOT NULL,
    postedCents INTEGER NOT NULL,
    hasImported INTEGER NOT NULL,
    dueCents INTEGER,
    takenBackCents INTEGER NOT NULL,
    askedHours INTEGER NOT NULL,
    askedCents INTEGER NOT NULL,
    agreedHours INTEGER NOT NULL,
    agreedCents INTEGER NOT NULL,
    concededCents INTEGER NOT NULL,
    -- On payables, the connections and, if there are several, each one's part: see connectionsSql in hire.ts.
    connections TEXT,
    shares TEXT,
    -- Until the month ends, these tell what had been earned by any hour of it: see earned.ts.
    lastHour INTEGER NOT NULL,
    periods TEXT,
    loadedHourRate INTEGER,
    emptyHourRate INTEGER,
    microdollars INTEGER,
    PRIMARY KEY (roadMonth, side, car, party)
  ) STRICT, WITHOUT ROWID;

  -- The stretches of a foreign car's time on line, packed into bytes.
  CREATE TABLE derived_on_line (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    stretches BLOB NOT NULL,
    PRIMARY KEY (roadMonth, car)
  ) STRICT, WITHOUT ROWID;

  -- The amounts, as a JSON list, of the statement lines that have made good an item of a reclaim.
  CREATE TABLE derived_credit (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    reclaim INTEGER NOT NULL,
    finding TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (roadMonth, car, reclaim, finding)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX derived_credit_by_reclaim ON derived_credit (reclaim);

  -- What the next run pays under an answer.
  CREATE TABLE derived_to_pay (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    answer INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    PRIMARY KEY (roadMonth, car, answer)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX derived_to_pay_by_answer ON derived_to_pay (answer);

  CREATE TABLE derived_doubt (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    kind TEXT NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    PRIMARY KEY (roadMonth, car, kind)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE derived_report_tally (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    isOwnCar INTEGER NOT NULL,
    advised INTEGER NOT NULL,
    unadvised INTEGER NOT NULL,
    PRIMARY KEY (roadMonth, car)
  ) STRICT, WITHOUT ROWID;

  -- The columns give an answered claim as it was when it was answered. json also has it as it is now.
  CREATE TABLE derived_claim (
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    id TEXT NOT NULL,
    claimant TEXT NOT NULL,
    reference TEXT NOT NULL,
    received INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    verdict TEXT NOT NULL,
    validCents INTEGER NOT NULL,
    isAnswered INTEGER NOT NULL,
    toPayCents INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX derived_claim_by_car ON derived_claim (roadMonth, car);
  CREATE INDEX derived_claim_in_order ON derived_claim
    (received, reference, id, roadMonth, car, claimant, cents, verdict, validCents, isAnswered, toPayCents);

  -- A month's part of each DDCT period, the clocks that are running, and the incidents that are not posted.
  CREATE TABLE derived_ddct (
    list TEXT NOT NULL,
    roadMonth INTEGER NOT NULL,
    car INTEGER NOT NULL,
    key TEXT NOT NULL,
    mark TEXT,
    owner TEXT NOT NULL,
    road TEXT,
    effect TEXT NOT NULL,
    start INTEGER NOT NULL,
    "end" INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER,
    unconfirmedHours INTEGER NOT NULL,
    unconfirmedCents INTEGER NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (list, roadMonth, car, key)
  ) STRICT, WITHOUT ROWID;

  -- car is 0 for a finding about a message.
  CREATE TABLE derived_finding (
    roadMonth INTEGER NOT NULL,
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
    splc TEXT,
    cause TEXT,
    state TEXT NOT NULL DEFAULT 'open',
    note TEXT,
    reclaim INTEGER,
    inDraft INTEGER NOT NULL DEFAULT 0,
    changed INTEGER NOT NULL DEFAULT 0,
    settledCents INTEGER NOT NULL DEFAULT 0,
    details TEXT NOT NULL
  ) STRICT;
  -- Covers every column that a list filters, sorts or totals by, so that those queries skip the long explanations.
  CREATE INDEX derived_finding_by_car ON derived_finding
    (roadMonth, car, id, kind, state, direction, counterparty, hours, cents, deadline, unconfirmed, changed, settledCents,
     reclaim, inDraft, sharesHours, splc, cause);
  -- In the order of findingSums' groups, so that adding up a month sorts nothing.
  CREATE INDEX derived_finding_by_kind ON derived_finding
    (roadMonth, kind, counterparty, direction, state, inDraft, unconfirmed, deadline, car, cents, changed, settledCents,
     splc, cause);
  CREATE INDEX derived_finding_sharing ON derived_finding (roadMonth, id) WHERE sharesHours;
`;

const TABLES_BY_SOURCE = ['row', 'envelope', 'headless', 'problem', 'month', 'unreadable', 'covered', 'paid_car'];

export function isDerivationCurrent(db: Database, derivation: string): boolean {
  return readSetting(db, 'derivation') === derivation;
}

/** Leaves the derived tables empty. The caller reads every source file again in the same transaction. */
export function resetDerived(db: Database, derivation: string): void {
  const tables = column<string>(db, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'derived_*'");
  for (const table of tables) db.exec(`DROP TABLE "${table}"`);
  db.exec(DERIVED_TABLES);
  writeSetting(db, 'derivation', derivation);
}

export function deleteDerivedFrom(db: Database, sources: readonly number[]): void {
  deleteFactsFrom(db, sources);
  for (const table of TABLES_BY_SOURCE) {
    db.prepare(`DELETE FROM derived_${table} WHERE source IN (SELECT value FROM json_each(?))`).run(
      JSON.stringify(sources),
    );
  }
}

/** A digest of what was read from the source files. */
export function digestOfImports(db: Database): string {
  const facts = 'SELECT car, month, anchors, first, last, lastSource, hex(facts) FROM derived_facts';
  return [facts, ...[...TABLES_BY_SOURCE, 'coverage'].map((table) => `SELECT * FROM derived_${table}`)]
    .map((sql) => digestOf(db, sql))
    .join();
}
