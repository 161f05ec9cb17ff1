// What a letter says about each finding in a reclaim.
import { carName } from '../../core/common/car.ts';
import { runsOf, sum } from '../../core/common/lists.ts';
import { formatMonth, hourOf, MINUTES_PER_HOUR } from '../../core/common/time.ts';
import { dollars, listed, rateInDollars, sentences } from '../../core/common/words.ts';
import { disputedAmountOf } from '../../core/findings/car-month.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { rateFor } from '../../core/hire/rates.ts';
import type { SourceLine } from '../../core/records/facts.ts';
import { answersOnCars, type StoredAnswer } from '../../db/decisions/answers.ts';
import type { Reclaim, ReclaimItem } from '../../db/decisions/reclaims.ts';
import { findSourceByHash } from '../../db/imports/sources.ts';
import { type Exhibit, exhibitsOf, letterTime, withPlaceNames } from '../letters/evidence.ts';
import { forTheOtherRoad } from '../letters/wording.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { type Ground, groundOf } from './letter-grounds.ts';

export const UNCONFIRMED = 'Our records do not confirm all of this amount, so please compare it with yours.';

/** Unbroken hours at one rate. */
export interface Stretch {
  from: string;
  to: string;
  hours: number;
  /** Blank when hours times rate is not how the amount was reached. */
  rate: string;
  /** The interchange that brought the car, with its place. */
  received: string;
}

export interface LetterItem {
  finding: string;
  car: string;
  month: string;
  hours: number;
  cents: number;
  ground: Ground;
  reason: string;
  unconfirmed: boolean;
  /** For free time, the agreement that allows it. */
  agreement: string | null;
  /** For a counter-reclaim, the other road's references. */
  counters: string[] | null;
  stretches: Stretch[];
  /** The rates between the two roads, for an item about what one paid the other. */
  rates: string;
  exhibits: Exhibit[];
}

function stretchesOf({ runs, cents }: ReclaimItem, exhibits: readonly Exhibit[]): Stretch[] {
  const isPriced = Math.abs((disputedAmountOf(runs).cents ?? Infinity) - cents) <= 1;
  const inOrder = runs.toSorted((a, b) => a.start - b.start);
  return runsOf(inOrder, (a, b) => a.end === b.start && a.rate === b.rate).map((joined) => {
    const [{ start, rate }] = joined;
    const hours = sum(joined, (run) => run.end - run.start);
    const receipt = exhibits.findLast(
      ({ kind, at }) => (kind === 'advice' || kind === 'report') && at !== null && hourOf(at) <= start,
    );
    return {
      from: letterTime(start * MINUTES_PER_HOUR),
      to: letterTime((start + hours) * MINUTES_PER_HOUR),
      hours,
      rate: isPriced && rate !== null ? rateInDollars(rate) : '',
      received: receipt ? [receipt.when, receipt.where].filter(Boolean).join(', ') : '',
    };
  });
}

function ratesOf(ledger: Ledger, { road, counterparty, kind }: Reclaim, item: ReclaimItem): string {
  if (item.kind !== 'overpaid' && item.kind !== 'underpaid') return '';
  const row = rateFor(ledger.reference(), item.car, kind === 'claim' ? counterparty : road, item.month);
  const rates = Object.entries({
    'a loaded hour': row?.loadedHourRate,
    'an empty hour': row?.emptyHourRate,
    'an hour for appurtenances': row?.appurtenanceHourRate,
    'a loaded mile': row?.loadedMileRate,
    'an empty mile': row?.emptyMileRate,
  });
  return listed(rates.flatMap(([unit, rate]) => (rate ? `${rateInDollars(rate)} ${unit}` : [])));
}

/** The explanation has the terms as they were when the hours were claimed, which the agreements table may not. */
function agreementOf({ explanation }: ReclaimItem): string {
  const [, reference, allowed] = /agreement(?: \((.+)\))? allows ([\d,]+ free hours?)/.exec(explanation) ?? [];
  return `our agreement${reference ? ` ${reference}` : ''}${allowed ? `, which allows ${allowed} a car` : ''}`;
}

/** The answers to the reclaims under which the other road deducted too much. */
function countered({ db }: Ledger, { road, counterparty }: Reclaim, { car, month }: ReclaimItem): StoredAnswer[] {
  const answers = answersOnCars(db, { road, month }, [car]).get(car) ?? [];
  const theirs = answers.filter(({ claim }) => claim.claimant === counterparty);
  const overdrawn = theirs.filter(({ claim, agreedCents }) => claim.deductedCents > agreedCents);
  return overdrawn.length > 0 ? overdrawn : theirs;
}

/** A file that was removed and imported again has a new number, and the same hash. */
function linesCited({ db }: Ledger, { evidence }: ReclaimItem): SourceLine[] {
  return evidence.flatMap(({ source, line, sha256 }) => {
    const now = source < 0 ? source : findSourceByHash(db, sha256)?.source;
    return now === undefined ? [] : [{ source: now, line }];
  });
}

/** `isCurrent` says that later data has not changed the finding, so today's rates are those that priced it. */
export function letterItem(ledger: Ledger, reclaim: Reclaim, item: ReclaimItem, isCurrent: boolean): LetterItem {
  const { road, counterparty: other } = reclaim;
  const { finding, car, month, hours, cents, findingCents, unconfirmed } = item;
  const answers = item.kind === 'wrong-deduction' ? countered(ledger, reclaim, item) : null;
  const counters = answers && [...new Set(answers.flatMap(({ claim }) => claim.reference || []))];
  const cited = [...linesCited(ledger, item), ...(answers ?? []).flatMap(({ judgment }) => judgment.evidence)];
  // A report that Railinc overruled has no bearing on what was paid.
  const isAboutPayment = FINDING_KINDS[item.kind].family === 'statement';
  const exhibits = exhibitsOf(ledger, { road, other, car, month }, cited).filter(
    ({ kind }) => !isAboutPayment || kind !== 'overruled',
  );
  const ground = groundOf(item);
  const reason = sentences(
    withPlaceNames(ledger, forTheOtherRoad(item.explanation, [road, other], counters ?? [])) ||
      `${FINDING_KINDS[item.kind].title}.`,
    cents < findingCents && `${dollars(cents)} of it is asked here; the rest is asked separately.`,
    unconfirmed && UNCONFIRMED,
  );
  return {
    ...{ finding, car: carName(car), month: formatMonth(month), hours, cents, ground, reason, exhibits },
    unconfirmed,
    counters,
    agreement: item.kind === 'agreement-unclaimed' ? agreementOf(item) : null,
    stretches: stretchesOf(item, exhibits),
    rates: isCurrent ? ratesOf(ledger, reclaim, item) : '',
  };
}
