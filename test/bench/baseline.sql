-- March 2026's hours by road from advices.txt, in plain SQL: no checks, no evidence and no transfers of liability.
PRAGMA journal_mode = WAL;
CREATE TEMP TABLE feed (record TEXT);
.mode ascii
.separator "\037" "\n"
.import advices.txt feed

CREATE TABLE advice AS
SELECT rtrim(substr(record, 6, 4)) AS mark,
  CAST(substr(record, 10, 6) AS INTEGER) AS number,
  substr(record, 17, 1) AS status,
  rtrim(substr(record, 19, 4)) AS giver,
  rtrim(substr(record, 23, 4)) AS taker,
  substr(record, 27, 6) AS splc,
  unixepoch('20' || substr(record, 34, 2) || '-' || substr(record, 36, 2) || '-' || substr(record, 38, 2) || 'T'
    || substr(record, 40, 2) || ':' || substr(record, 42, 2)) AS second
FROM feed WHERE record GLOB '[*]*';
CREATE INDEX advice_by_car ON advice (mark, number, second);

CREATE TABLE stay AS
SELECT mark, number, taker, second / 3600 AS since, lead(second / 3600) OVER car AS until
FROM advice WINDOW car AS (PARTITION BY mark, number ORDER BY second);
CREATE INDEX stay_by_taker ON stay (taker, since);

.mode csv
WITH march (since, until) AS (VALUES (unixepoch('2026-03-01') / 3600, unixepoch('2026-04-01') / 3600))
SELECT taker, sum(max(0, min(ifnull(stay.until, march.until), march.until) - max(stay.since, march.since)))
FROM stay, march WHERE taker <> mark GROUP BY taker;
