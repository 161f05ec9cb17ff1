/** Answers to the claims and reclaims that a road has received, and the letters that it has issued. */
export const answers = `
  -- claim is the claim's id. json holds the claim, its judgment and the car's account, as they were at the time.
  CREATE TABLE answer (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    road TEXT NOT NULL,
    claim TEXT NOT NULL,
    car INTEGER NOT NULL,
    month INTEGER NOT NULL,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    day INTEGER NOT NULL,
    agreedHours INTEGER NOT NULL,
    agreedCents INTEGER NOT NULL,
    note TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX answer_by_car ON answer (road, month, car);

  CREATE TABLE answer_withdrawal (
    answer INTEGER PRIMARY KEY REFERENCES answer,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    day INTEGER NOT NULL,
    reason TEXT NOT NULL
  ) STRICT;

  -- A claim line names the answer that it pays, with the claimant's reference. paidAs is its type on a statement.
  ALTER TABLE run_line ADD COLUMN answer INTEGER REFERENCES answer;
  ALTER TABLE run_line ADD COLUMN claimReference TEXT;
  ALTER TABLE run_line ADD COLUMN paidAs TEXT;
  CREATE INDEX run_line_by_answer ON run_line (answer) WHERE answer IS NOT NULL;

  -- What an issued letter said. step is the place among the reclaim's steps, from 0, of the one that sent it.
  CREATE TABLE reclaim_letter (
    id INTEGER PRIMARY KEY,
    reclaim INTEGER NOT NULL REFERENCES reclaim,
    step INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  -- How the ledger stood when a road month was last computed. What has changed since may explain a finding's end.
  CREATE TABLE month_baseline (
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (road, month)
  ) STRICT;

  -- A finding that was put right, wholly or in part. json holds its original amount and the causes.
  CREATE TABLE correction (
    finding TEXT PRIMARY KEY,
    road TEXT NOT NULL,
    month INTEGER NOT NULL,
    car INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX correction_by_car ON correction (road, month, car);

  -- The user's date, on which the import's reclaim lines were received. An earlier import has only its time in UTC.
  ALTER TABLE import ADD COLUMN day INTEGER;
`;
