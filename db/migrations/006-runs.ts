/** Payment runs, and the ways in which a reclaim is settled. A `day` is the first minute of the user's day. */
export const runs = `
  -- paysMonth is 1 when no imported hire line had paid the month. digest is of the run's lines, and json holds the
  -- lines that were held back and the warnings, as they were when it was posted.
  CREATE TABLE run (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    paysMonth INTEGER NOT NULL,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    day INTEGER NOT NULL,
    note TEXT NOT NULL,
    lineCount INTEGER NOT NULL,
    totalCents INTEGER NOT NULL,
    digest TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  -- month is the month in which the hire was earned. importedCents is what imported lines had paid for the car by then.
  CREATE TABLE run_line (
    run INTEGER NOT NULL REFERENCES run,
    line INTEGER NOT NULL,
    type TEXT NOT NULL,
    party TEXT NOT NULL,
    car INTEGER NOT NULL,
    month INTEGER NOT NULL,
    hours INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    loadedMiles INTEGER NOT NULL,
    emptyMiles INTEGER NOT NULL,
    mileageCents INTEGER NOT NULL,
    appurtenanceCents INTEGER NOT NULL,
    importedCents INTEGER NOT NULL,
    penaltyPercent INTEGER,
    reclaim INTEGER REFERENCES reclaim,
    finding TEXT,
    doubt TEXT,
    PRIMARY KEY (run, line)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX run_line_by_car ON run_line (month, car);

  -- action is 'voided', or 'paid' with the party, the day of payment and the check or transfer number.
  CREATE TABLE run_step (
    id INTEGER PRIMARY KEY,
    run INTEGER NOT NULL REFERENCES run,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    action TEXT NOT NULL,
    day INTEGER NOT NULL,
    party TEXT NOT NULL,
    note TEXT NOT NULL
  ) STRICT;
  CREATE INDEX run_step_by_run ON run_step (run, action);

  -- The latest row for a car and month says whether its lines are kept out of the runs.
  CREATE TABLE run_hold (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    road TEXT NOT NULL,
    car INTEGER NOT NULL,
    month INTEGER NOT NULL,
    isHeld INTEGER NOT NULL,
    reason TEXT NOT NULL
  ) STRICT;

  -- The latest row for a reclaim says whether the next run deducts it.
  CREATE TABLE reclaim_deduction (
    id INTEGER PRIMARY KEY,
    reclaim INTEGER NOT NULL REFERENCES reclaim,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    isMarked INTEGER NOT NULL
  ) STRICT;

  -- A payment may have been made by a run, and may say in JSON how many cents are for each finding.
  ALTER TABLE reclaim_step ADD COLUMN run INTEGER REFERENCES run;
  ALTER TABLE reclaim_step ADD COLUMN shares TEXT;

  -- The part of a line's statement figures that the road's own runs paid.
  ALTER TABLE closing_line ADD COLUMN postedHours INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE closing_line ADD COLUMN postedCents INTEGER NOT NULL DEFAULT 0;
`;
