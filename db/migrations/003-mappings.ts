/** How files in other people's layouts are read. */
export const mappings = `
  CREATE TABLE mapping (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  -- json holds the mapping as it stood at the import, and the values that were given for this file.
  CREATE TABLE source_mapping (
    source INTEGER PRIMARY KEY REFERENCES source ON DELETE CASCADE,
    json TEXT NOT NULL,
    skipped INTEGER NOT NULL DEFAULT 0
  ) STRICT;
`;
