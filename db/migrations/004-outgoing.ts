/** The files of messages that were written for Railinc. None is evidence: the ledger does not know that it was sent. */
export const outgoing = `
  -- Each character of content stands for the byte of its code. preparedAt is the time in the headers.
  CREATE TABLE outgoing_file (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    road TEXT NOT NULL,
    name TEXT NOT NULL,
    preparedAt INTEGER NOT NULL,
    firstMessage INTEGER NOT NULL,
    messageCount INTEGER NOT NULL,
    isNumberGiven INTEGER NOT NULL,
    sha256 TEXT NOT NULL,
    content TEXT NOT NULL
  ) STRICT;

  -- One thing that a file does. Items with one key do the same thing.
  CREATE TABLE outgoing_item (
    id INTEGER PRIMARY KEY,
    file INTEGER NOT NULL REFERENCES outgoing_file,
    key TEXT NOT NULL,
    purpose TEXT NOT NULL,
    car INTEGER NOT NULL,
    summary TEXT NOT NULL
  ) STRICT;
  CREATE INDEX outgoing_item_by_key ON outgoing_item (key);
  CREATE INDEX outgoing_item_by_file ON outgoing_item (file);

  -- The finding may be of a month that has not been computed yet.
  CREATE TABLE outgoing_finding (
    finding TEXT NOT NULL,
    item INTEGER NOT NULL REFERENCES outgoing_item,
    PRIMARY KEY (finding, item)
  ) STRICT, WITHOUT ROWID;
`;
