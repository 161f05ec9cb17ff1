/** A closing freezes each line's doubts with its figures. A line that was frozen earlier has only its unconfirmed hours. */
export const doubts = `
  ALTER TABLE closing_line ADD COLUMN unconfirmedCents INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE closing_line ADD COLUMN doubts TEXT;
  ALTER TABLE closing_line ADD COLUMN milesUnknown INTEGER NOT NULL DEFAULT 0;

  -- Those hours are priced at the line's average, since the rates of the time were not frozen with it.
  UPDATE closing_line SET unconfirmedCents = round((ifnull(timeCents, 0) + ifnull(appurtenanceCents, 0)) * 1.0 * unconfirmedHours / hours)
    WHERE unconfirmedHours > 0 AND hours > 0;
`;
