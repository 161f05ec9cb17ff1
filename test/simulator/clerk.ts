// A clerk who pays, reclaims and answers through the service's calls, and keeps a cash book of what really changed hands.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { formatDate, formatMonth, type Minute, monthSpan } from '../../core/common/time.ts';
import type { ReplyOf } from '../../service/api/index.ts';
import { createService, type Service } from '../../service/index.ts';
import { FIRST_FEED } from './calendar.ts';
import { claimsTable } from './files/reclaim-tables.ts';
import { csv, dollars } from './files/tables.ts';
import type { Hire } from './hire.ts';
import { scratchFolder } from './ledger.ts';
import { OUR_ROAD as road } from './network.ts';
import { type Random, required } from './random.ts';
import { type Arrival, MONTHS } from './year.ts';

/** Money for one car and month. A positive amount went out. */
export interface CashEntry {
  car: string;
  month: string;
  party: string;
  type: string;
  cents: number;
  reclaim: number | null;
}

export type Amount = Pick<CashEntry, 'party' | 'car' | 'month' | 'cents'>;

export function keyOf({ party, car, month }: Omit<Amount, 'cents'>): string {
  return `${party} ${car} ${month}`;
}

export function centsOf(entries: { cents: number }[]): number {
  return entries.reduce((total, { cents }) => total + cents, 0);
}

export class Clerk {
  /** The runs that are not void, oldest first. */
  readonly runs: { number: number; month: string; lines: CashEntry[] }[] = [];
  /** Repayments, and other roads' deductions. */
  readonly outsideRuns: CashEntry[] = [];
  /** What each reclaim that is not withdrawn asked for. */
  readonly #asked = new Map<number, CashEntry[]>();
  /** The feeds that have arrived, and the files of every run, void or not. */
  readonly #oldFiles: string[] = [];
  readonly #folder = scratchFolder();
  readonly #counterReclaims = new Set<number>();
  readonly #random: Random;
  /** What the owners know that they are due. */
  readonly #hires: Hire[];
  #fileCount = 0;
  #today = FIRST_FEED;
  #service = this.#open();

  constructor(random: Random, hires: Hire[]) {
    this.#hires = hires;
    this.#random = random;
    onTestFinished(() => this.#service.close());
  }

  get call(): Service['call'] {
    return this.#service.call;
  }

  get cashBook(): CashEntry[] {
    return [...this.runs.flatMap(({ lines }) => lines), ...this.outsideRuns];
  }

  #open(): Service {
    return createService({
      ledgerPath: join(this.#folder, 'year.carhire'),
      today: formatDate(this.#today),
      samplesPath: '',
    });
  }

  async startDay(today: Minute): Promise<void> {
    await this.#service.close();
    this.#today = today;
    this.#service = this.#open();
  }

  #newPath(ending: string): string {
    this.#fileCount += 1;
    return join(this.#folder, `${this.#fileCount}.${ending}`);
  }

  async #import(path: string, bytes?: Buffer): Promise<void> {
    if (bytes) writeFileSync(path, bytes);
    expect(await this.call('import', { paths: [path] })).toMatchObject({ rejected: 0 });
  }

  async receive(arrivals: Arrival[]): Promise<void> {
    const feeds = arrivals.filter(({ kind }) => kind === 'feed').map(({ bytes }) => bytes);
    for (const { kind, bytes } of arrivals) if (kind === 'table') await this.#import(this.#newPath('csv'), bytes);
    if (feeds.length === 0) return;
    await this.#import(this.#newPath('txt'), Buffer.concat(feeds));
    // The copy has its messages in another order, so that the ledger cannot know it by its checksum.
    const copy = this.#newPath('txt');
    writeFileSync(copy, Buffer.concat(this.#random.shuffle(feeds)));
    this.#oldFiles.push(copy);
  }

  async importAgain(): Promise<void> {
    if (this.#oldFiles.length > 0) await this.#import(this.#random.pick(this.#oldFiles.slice(-6)));
  }

  get #endedMonths(): string[] {
    return MONTHS.filter((month) => monthSpan(month).end <= this.#today).map(formatMonth);
  }

  get #dueHires(): Hire[] {
    return this.#hires.filter(({ month, cents }) => cents > 0 && monthSpan(month).end <= this.#today);
  }

  async post(month: string): Promise<ReplyOf<'postRun'>> {
    const { digest } = await this.call('draftRun', { road, month });
    const run = await this.call('postRun', { road, month, digest, reason: 'It is due.' });
    const number = run.number as number;
    this.runs.push({ number, month, lines: run.lines });
    if (run.lineCount > 0) {
      const format = this.#random.pick(['csv', 'csv', 'xlsx', 'edi'] as const);
      const path = this.#newPath(format);
      await this.call('exportRun', { number, path, ...(format === 'edi' && { accountType: 'AA' }) });
      this.#oldFiles.push(path);
    }
    return run;
  }

  /** Posts a run for each month that has ended and has none, which includes one whose run was voided. */
  async postDueRuns(): Promise<void> {
    for (const month of this.#endedMonths) if (!this.runs.some((run) => run.month === month)) await this.post(month);
  }

  async voidLatest(): Promise<void> {
    const run = this.runs.pop();
    if (run) await this.call('voidRun', { number: run.number, reason: 'The checks were never sent.' });
  }

  /** Asks an owner for an overpayment, which the next run would otherwise take back. */
  async sendReclaim(): Promise<void> {
    for (const month of this.#random.shuffle(this.#endedMonths.slice(-5))) {
      const { findings } = await this.call('findings', {
        road,
        month,
        state: 'open',
        family: 'statement',
        direction: 'recover',
      });
      const ids = findings.flatMap(({ id, cents }) => (cents && this.#random.chance(70) ? id : []));
      if (ids.length === 0) continue;
      return this.#ask(month, ids);
    }
  }

  async #ask(month: string, ids: string[]): Promise<void> {
    const { reclaims } = await this.call('gather', { road, month, selection: { ids } });
    for (const { number, counterparty: party } of reclaims) {
      await this.call('advanceReclaim', { number, status: 'sent' });
      const { items } = await this.call('reclaim', { number });
      this.#asked.set(
        number,
        items.map(({ car, cents }) => ({ car, month, party, type: 'reclaim', cents, reclaim: number })),
      );
    }
  }

  /**
   * Free time is reclaimed at the rate that was paid, so the clerk waits until a car's month is settled and no
   * file that bears on it is `awaited`.
   */
  async reclaimFreeTime(awaited: Arrival[], monthCount: number): Promise<void> {
    const ready = this.#dueHires.filter(
      (hire) => this.#paidFor(hire) === hire.cents && !awaited.some(({ bearsOn }) => bearsOn?.(hire.car, hire.month)),
    );
    const months = this.#random.shuffle([...Map.groupBy(ready, ({ month }) => formatMonth(month))]);
    for (const [month, hires] of months.slice(0, monthCount)) {
      const { findings } = await this.call('findings', { road, month, state: 'open', kind: 'agreement-unclaimed' });
      const ids = findings.flatMap(({ id, car }) => (hires.some((hire) => carName(hire.car) === car) ? id : []));
      if (ids.length > 0) await this.#ask(month, ids);
    }
  }

  #paidFor({ owner, car, month }: Hire): number {
    const key = keyOf({ party: owner, car: carName(car), month: formatMonth(month) });
    return centsOf(this.cashBook.filter((entry) => entry.party === owner && keyOf(entry) === key));
  }

  #answer(reference: string, cents?: number): Promise<ReplyOf<'answerClaims'>> {
    return this.call('answerClaims', { road, references: [reference], cents });
  }

  /** An owner asks for a month's whole hire, usually when some is unpaid, and may ask twice. */
  async answerClaim(): Promise<void> {
    const due = this.#dueHires;
    const isPosted = ({ month }: Hire): boolean => this.runs.some((run) => run.month === formatMonth(month));
    const short = due.filter((hire) => isPosted(hire) && this.#paidFor(hire) < hire.cents);
    if (due.length === 0) return;
    const hire = this.#random.pick(short.length > 0 && this.#random.chance(80) ? short : due);
    for (let letters = this.#random.between(1, 2); letters > 0; letters -= 1) {
      const claim = { ...hire, claimant: hire.owner, reference: `CLAIM-${this.#fileCount}`, received: this.#today };
      await this.#import(this.#newPath('csv'), claimsTable([claim]));
      // The clerk refuses what the ledger cannot prove yet. A later run pays whatever turns out to be due.
      const { claims: unproven } = await this.call('claims', { road, status: 'unanswered', verdict: 'unproven' });
      await this.#answer(claim.reference, unproven.length > 0 ? 0 : undefined);
    }
  }

  /** A road with no ground takes money for a car by a line in its statement. The clerk refuses, and asks for it back. */
  async refuseDeduction(): Promise<void> {
    const due = this.#dueHires;
    if (due.length === 0) return;
    const hire = this.#random.pick(due);
    const [car, month, party] = [carName(hire.car), formatMonth(hire.month), 'CSXT'];
    const [cents, reference] = [1000 + this.#fileCount, `TAKEN-${this.#fileCount}`];
    const line = {
      car,
      payer: party,
      party: road,
      month,
      type: 'reclaim',
      hours: -12,
      amount: dollars(-cents),
      reference,
    };
    await this.#import(this.#newPath('csv'), csv([line]));
    const taken = { car, month, party, type: 'deduction', cents, reclaim: null };
    this.outsideRuns.push(taken);
    const { counterReclaims } = await this.#answer(reference, 0);
    expect(counterReclaims).toMatchObject([{ counterparty: party, cents }]);
    const { number } = required(counterReclaims[0], 'a counter-reclaim');
    await this.call('advanceReclaim', { number, status: 'sent' });
    this.#asked.set(number, [{ ...taken, reclaim: number }]);
    this.#counterReclaims.add(number);
  }

  /** What a reclaim still asks for each car, by the cash book. */
  outstanding(reclaim: number): CashEntry[] {
    const entries = [
      ...(this.#asked.get(reclaim) ?? []),
      ...this.cashBook.filter((entry) => entry.reclaim === reclaim),
    ];
    return [...Map.groupBy(entries, ({ car }) => car).values()]
      .map((ofCar) => ({ ...required(ofCar[0], 'an entry'), cents: centsOf(ofCar) }))
      .filter(({ cents }) => cents !== 0);
  }

  get openReclaims(): number[] {
    return [...this.#asked.keys()].filter((number) => this.outstanding(number).length > 0);
  }

  async #withOpenReclaim(act: (number: number) => Promise<unknown>): Promise<void> {
    if (this.openReclaims.length > 0) await act(this.#random.pick(this.openReclaims));
  }

  deduct(): Promise<void> {
    return this.#withOpenReclaim((number) => this.call('markDeduction', { number, deduct: true }));
  }

  withdraw(): Promise<void> {
    return this.#withOpenReclaim(async (number) => {
      if (this.#counterReclaims.has(number) || this.cashBook.some(({ reclaim }) => reclaim === number)) return;
      await this.call('advanceReclaim', { number, status: 'withdrawn' });
      this.#asked.delete(number);
    });
  }

  /** The other party repays all or part of one car. The clerk records that by hand, or imports a line that shows it, or both. */
  takeRepayment(): Promise<void> {
    return this.#withOpenReclaim(async (number) => {
      const owed = this.#random.pick(this.outstanding(number));
      const { car, month, party } = owed;
      const cents = this.#random.chance(60) ? owed.cents : this.#random.between(1, owed.cents);
      // A line does not say which reclaim it repays, so it can only be for the oldest that is open on its car and month.
      const asksToo = (other: number): boolean =>
        other < number && this.outstanding(other).some((one) => keyOf(one) === keyOf(owed));
      const route = this.#random.pick(this.openReclaims.some(asksToo) ? ['hand'] : ['hand', 'line', 'both']);
      this.outsideRuns.push({ ...owed, type: route, cents: -cents });
      if (route !== 'line') await this.call('advanceReclaim', { number, status: 'paid', cars: [car], cents });
      if (route === 'hand') return;
      const isOwner = this.#hires.some(({ owner }) => owner === party);
      const type = isOwner ? this.#random.pick(['reclaim', 'adjustment']) : 'reclaim';
      const line = {
        car,
        payer: road,
        party: isOwner ? '' : party,
        month,
        type,
        hours: 0,
        amount: dollars(-cents),
        reference: `CREDIT-${this.#fileCount}`,
      };
      await this.#import(this.#newPath('csv'), csv([line]));
    });
  }
}
