import { randomUUID } from 'node:crypto';
import { userInfo } from 'node:os';
import { dayStart, type Minute, minuteOf } from '../../core/common/time.ts';
import { sentences } from '../../core/common/words.ts';
import { buildReference, type Reference } from '../../core/reference/reference.ts';
import type { Database } from '../../db/file/database.ts';
import { storedCoverage } from '../../db/imports/coverage.ts';
import { latestAdviceAt } from '../../db/imports/envelopes.ts';
import { effectiveRows } from '../../db/imports/reference-rows.ts';
import type { AsOf } from '../../db/results/recompute-at.ts';
import { invalidateRoadMonths } from '../../db/results/road-months.ts';
import { appendLog } from '../../db/settings/log.ts';
import { readSetting, settingsInForce, writeSetting } from '../../db/settings/settings.ts';

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // An account can lack a name, as in a container.
    return 'unknown';
  }
}

function computerMinute(now = new Date()): Minute {
  return minuteOf(now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes()) as Minute;
}

export function computerDay(now = new Date()): Minute {
  return dayStart(computerMinute(now));
}

/** An open ledger, with the clock and the user that act on it. */
export class Ledger {
  readonly db: Database;
  readonly path: string;
  readonly user: string = userName();
  readonly #fixedToday: Minute | null;
  #loaded: { stamp: string | undefined; reference: Reference } | undefined;

  constructor(db: Database, path: string, fixedToday: Minute | null) {
    this.db = db;
    this.path = path;
    this.#fixedToday = fixedToday;
  }

  /** The first minute of the user's day. */
  today(): Minute {
    return this.#fixedToday ?? computerDay();
  }

  /** The user's time of day. A date that was given in place of the computer's stands for its first minute. */
  minute(): Minute {
    return this.#fixedToday ?? computerMinute();
  }

  /** The two times that results depend on: today, and when the latest advice was sent. */
  asOf(): AsOf {
    return { today: this.today(), feed: latestAdviceAt(this.db) };
  }

  now(): string {
    return new Date().toISOString();
  }

  /** Who is acting, the time in UTC, and the user's local date. */
  stamp(): { at: string; user: string; day: Minute } {
    return { at: this.now(), user: this.user, day: this.today() };
  }

  log(action: string, ...detail: Parameters<typeof sentences>): void {
    appendLog(this.db, { at: this.now(), user: this.user, action, detail: sentences(...detail) });
  }

  reference(): Reference {
    const stamp = readSetting(this.db, 'referenceStamp');
    if (!this.#loaded || this.#loaded.stamp !== stamp) {
      this.#loaded = {
        stamp,
        reference: buildReference(effectiveRows(this.db), settingsInForce(this.db), storedCoverage(this.db)),
      };
    }
    return this.#loaded.reference;
  }

  /**
   * Has the reference read again. By default it invalidates every result, because a setting can affect any car in any
   * month. A new row of a table need not: each road month finds the cars that the row bears on.
   */
  referenceChanged({ affectsResults = true } = {}): void {
    writeSetting(this.db, 'referenceStamp', randomUUID());
    if (affectsResults) invalidateRoadMonths(this.db);
  }
}
