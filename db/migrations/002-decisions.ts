/** What people decided: about findings, reclaims and months. A `day` is the first minute of the user's day. */
export const decisions = `
  -- A finding that someone decided on or claimed, or that is no longer raised.
  CREATE TABLE kept_finding (
    id TEXT PRIMARY KEY,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    car INTEGER NOT NULL,
    json TEXT NOT NULL,
    resolved_day INTEGER
  ) STRICT;
  CREATE INDEX kept_finding_by_car ON kept_finding (road, month, car);

  CREATE TABLE decision (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    action TEXT NOT NULL,
    note TEXT NOT NULL,
    undoes INTEGER UNIQUE REFERENCES decision
  ) STRICT;

  CREATE TABLE decision_finding (
    finding TEXT NOT NULL REFERENCES kept_finding,
    decision INTEGER NOT NULL REFERENCES decision,
    cents INTEGER,
    PRIMARY KEY (finding, decision)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX decision_finding_by_decision ON decision_finding (decision);

  CREATE TABLE reclaim (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    road TEXT NOT NULL,
    counterparty TEXT NOT NULL,
    kind TEXT NOT NULL
  ) STRICT;

  -- json holds the finding and its evidence as they stood, and the hours claimed.
  CREATE TABLE reclaim_item (
    reclaim INTEGER NOT NULL REFERENCES reclaim,
    finding TEXT NOT NULL REFERENCES kept_finding,
    month INTEGER NOT NULL,
    car INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (reclaim, finding)
  ) STRICT;
  CREATE INDEX reclaim_item_by_car ON reclaim_item (car);
  CREATE INDEX reclaim_item_by_finding ON reclaim_item (finding);

  CREATE TABLE reclaim_step (
    id INTEGER PRIMARY KEY,
    reclaim INTEGER NOT NULL REFERENCES reclaim,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    status TEXT NOT NULL,
    day INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    note TEXT NOT NULL
  ) STRICT;
  CREATE INDEX reclaim_step_by_reclaim ON reclaim_step (reclaim);

  -- json holds the findings' totals and what stood in the way, as they were at the time.
  CREATE TABLE closing (
    id INTEGER PRIMARY KEY,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    digest TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE closing_step (
    id INTEGER PRIMARY KEY,
    closing INTEGER NOT NULL REFERENCES closing,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    action TEXT NOT NULL,
    day INTEGER NOT NULL,
    name TEXT NOT NULL,
    note TEXT NOT NULL
  ) STRICT;

  CREATE TABLE closing_line (
    closing INTEGER NOT NULL REFERENCES closing,
    car INTEGER NOT NULL,
    party TEXT NOT NULL,
    side TEXT NOT NULL,
    isDue INTEGER NOT NULL,
    unconfirmedHours INTEGER NOT NULL,
    unpriced INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    loadedHours INTEGER NOT NULL,
    emptyHours INTEGER NOT NULL,
    loadedMiles INTEGER NOT NULL,
    emptyMiles INTEGER NOT NULL,
    timeCents INTEGER,
    mileageCents INTEGER,
    appurtenanceCents INTEGER,
    cents INTEGER,
    statementHours INTEGER,
    statementCents INTEGER,
    replayedHours INTEGER NOT NULL,
    replayedCents INTEGER,
    PRIMARY KEY (closing, side, car, party)
  ) STRICT, WITHOUT ROWID;
`;
