// Evidence in words. It is built from one car's facts, so other cars that share a line or a message never reach a letter.

import { americanTime, monthTitle } from '../../core/common/american-dates.ts';
import type { Car } from '../../core/common/car.ts';
import { groupBy } from '../../core/common/lists.ts';
import { formatMonth, formatTime, type Minute, type Month } from '../../core/common/time.ts';
import { capitalized, counted, dollars, STATUS_WORDS } from '../../core/common/words.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { DATA_TYPE_MEANINGS } from '../../core/records/codes.ts';
import { eventName } from '../../core/records/event-codes.ts';
import { reporterOf } from '../../core/records/event-reports.ts';
import type { LoadStatus, SourceLine, StatementLine, TransferType } from '../../core/records/facts.ts';
import { equipmentOf } from '../../core/reference/equipment.ts';
import { junctionName } from '../../core/reference/junctions.ts';
import { factsOfCar } from '../../db/imports/facts.ts';
import { findSource } from '../../db/imports/sources.ts';
import type { Happening } from '../files/writers/document.ts';
import { citing } from '../imports/evidence.ts';
import { historyInMonth } from '../results/car-history.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Evidence } from '../runtime/types.ts';

/** One cited record that the other road may see. */
export interface Exhibit extends Evidence, Happening {
  car: Car;
  /** Blank for a line of a payment run. */
  sha256: string;
  at: Minute | null;
  kind: CarFact['kind'];
  /** The line holds more about the car than this record, which may be another road's business. */
  sharesLine: boolean;
}

/** Who writes to whom about which car. */
export interface Matter {
  road: string;
  other: string;
  car: Car;
  month: Month;
}

export const letterTime = (at: Minute): string => americanTime(formatTime(at));

const OFFER_STEPS = { 82: 'offer', 83: 'return', 86: 'acceptance', 89: 'denial' };

/** These codes move liability or give notice, and do not just say that a car changed hands (§6.4.3). */
const NOT_INTERCHANGES = new Set('CEFIKLMQS');

const loadOf = (status: LoadStatus): string => (status === 'U' ? '' : `, ${STATUS_WORDS[status]}`);

function interchange({ from, to, status }: { from: string; to: string; status: LoadStatus }): string {
  return `${from} to ${to}${loadOf(status)}`;
}

function transfer(fact: {
  type: TransferType;
  holder: string;
  responsible: string;
  endA: Minute | null;
  endB: Minute | null;
}): string {
  const rule = fact.type === 96 ? 4 : fact.type in OFFER_STEPS ? 15 : 5;
  const end = fact.endB ?? fact.endA;
  return `Rule ${rule} transfer (type ${fact.type}), ${fact.holder} to ${fact.responsible}${end === null ? '' : `, until ${letterTime(end)}`}`;
}

function payment({ payer, type, hours, cents, penaltyCents, reference }: StatementLine, payee: string): string {
  const verb = cents < 0 ? `deducted ${dollars(-cents)} from` : `paid ${dollars(cents)} to`;
  const details = [
    type,
    hours !== 0 && counted(Math.abs(hours), 'hour'),
    cents !== 0 && penaltyCents !== 0 && `${dollars(Math.abs(penaltyCents))} of it a penalty`,
    reference && `reference ${reference}`,
  ];
  return `${payer} ${verb} ${payee} (${details.filter(Boolean).join(', ')})`;
}

/** Null for a record that is no business of the other road's. Money is shown only if it moved between the two. */
function inWords(fact: CarFact, { road, other }: Matter, owner: string): string | null {
  switch (fact.kind) {
    case 'advice':
      if (fact.code === 'H')
        return `On hand on ${fact.to}${loadOf(fact.status)}, as Railinc advised at the month's end`;
      return NOT_INTERCHANGES.has(fact.code)
        ? `Railinc's advice, ${interchange(fact)} (code ${fact.code}): ${DATA_TYPE_MEANINGS[fact.code]}`
        : `Interchange, ${interchange(fact)}, as Railinc advised (code ${fact.code})`;
    case 'overruled':
      return `Interchange report, ${interchange(fact)}, which Railinc overruled`;
    case 'report':
      return `Interchange, ${interchange(fact)}, as ${reporterOf(fact)} reported${fact.action === 'delete' ? ' and deleted' : ''}`;
    case 'movement':
      return `${capitalized(eventName(fact.event))} on ${fact.road}${/loaded|empty/.test(eventName(fact.event)) ? '' : loadOf(fact.status)}${fact.action === 'delete' ? ', deleted' : ''}`;
    case 'transfer':
      return `${transfer(fact)}, ${fact.action === 'add' ? 'posted' : 'deleted'} by Railinc ${letterTime(fact.sentAt)}`;
    case 'claim':
      return `${transfer(fact)}, ${fact.action === 'add' ? 'requested' : 'withdrawn'} ${letterTime(fact.sentAt)}`;
    case 'offer':
      return `Rule 15 ${OFFER_STEPS[fact.type]}, ${fact.holder}${fact.responsible && ` to ${fact.responsible}`}, ${fact.action === 'add' ? 'sent' : 'deleted'} ${letterTime(fact.sentAt)}`;
    case 'replied':
      if (fact.about === 'movement')
        return `${capitalized(eventName(fact.event))} on ${fact.road}, in Railinc's car history`;
      return `${fact.about === 'transfer' ? transfer(fact) : `Interchange, ${interchange(fact)}`}, in Railinc's car history`;
    case 'waybill':
      return `Waybill${fact.stcc && ` for STCC ${fact.stcc}`}${fact.end === null ? '' : `, until ${letterTime(fact.end)}`}`;
    case 'ddct':
      return `Damaged car incident under Rule ${fact.rule}: ${fact.action.replaceAll('-', ' ')} (${fact.road})`;
    case 'mileage':
      return isBetween(fact.road, owner, road, other)
        ? `${counted(fact.loadedMiles, 'loaded mile')} and ${counted(fact.emptyMiles, 'empty mile')} on ${fact.road}`
        : null;
    case 'statement': {
      const payee = (fact.type === 'reclaim' || fact.source < 0 ? fact.party : null) ?? owner;
      return isBetween(fact.payer, payee, road, other) ? payment(fact, payee) : null;
    }
    default:
      return null;
  }
}

function isBetween(payer: string, payee: string, road: string, other: string): boolean {
  return (payer === road && payee === other) || (payer === other && payee === road);
}

/** The name of a junction there, or else the code alone. */
export function placeName(ledger: Ledger, splc: string): string {
  return junctionName(ledger.reference(), splc) ?? (splc && `SPLC ${splc}`);
}

/** An explanation gives places by their codes. */
export function withPlaceNames(ledger: Ledger, text: string): string {
  return text.replace(/\bSPLC (\d{6})\b/g, (_, splc: string) => placeName(ledger, splc));
}

/** The cited records that the other road may see, in the order in which things happened. Payments come last. */
export function exhibitsOf(ledger: Ledger, matter: Matter, cited: readonly SourceLine[]): Exhibit[] {
  const { car, month } = matter;
  const { owner } = equipmentOf(car, ledger.reference());
  const posted = cited.some(({ source }) => source < 0)
    ? historyInMonth(ledger, car, month).statementLines.flatMap(({ posted, copies }) =>
        posted ? [{ ...copies[0], cents: posted.cents }] : [],
      )
    : [];
  const keyOf = ({ source, line }: SourceLine): string => `${source}:${line}`;
  const byLine = groupBy<CarFact, string>([...factsOfCar(ledger.db, car, month), ...posted], keyOf);
  const exhibits = citing(ledger)(cited).flatMap((citation) =>
    (byLine.get(keyOf(citation)) ?? []).flatMap((fact, _, onLine): Exhibit[] => {
      const what = inWords(fact, matter, owner);
      if (what === null) return [];
      const isMonthly = fact.kind === 'statement' || fact.kind === 'mileage';
      const at = isMonthly ? null : 'start' in fact ? fact.start : 'at' in fact ? fact.at : null;
      const when = isMonthly ? monthTitle(formatMonth(fact.month)) : at === null ? '' : letterTime(at);
      const where = 'splc' in fact ? placeName(ledger, fact.splc) : '';
      const sha256 = findSource(ledger.db, citation.source)?.sha256 ?? '';
      return [{ ...citation, car, sha256, at, kind: fact.kind, sharesLine: onLine.length > 1, when, what, where }];
    }),
  );
  return exhibits.sort((a, b) => (a.at ?? Number.MAX_SAFE_INTEGER) - (b.at ?? Number.MAX_SAFE_INTEGER));
}

const SOURCE_OF_INTERCHANGE = /, as (?:Railinc advised.*|\w+ reported)$/;

/** A road's report adds nothing to an advice that agrees with it. */
function withoutEchoes(exhibits: readonly Exhibit[]): Exhibit[] {
  const keyOf = ({ when, what, where }: Exhibit): string =>
    [when, what.replace(SOURCE_OF_INTERCHANGE, ''), where].join('|');
  const advised = new Set(exhibits.filter(({ kind }) => kind === 'advice').map(keyOf));
  return exhibits.filter((exhibit) => exhibit.kind !== 'report' || !advised.has(keyOf(exhibit)));
}

/** A record that arrived twice is told once. Equal lines of one statement are separate payments, and each is told. */
export function happeningsOf(exhibits: readonly Exhibit[]): Happening[] {
  return [...groupBy(withoutEchoes(exhibits), ({ when, what, where }) => [when, what, where].join('|')).values()]
    .flatMap((same) => {
      if (same[0]?.kind !== 'statement') return same.slice(0, 1);
      return [...groupBy(same, ({ source }) => source).values()].sort((a, b) => b.length - a.length)[0] ?? [];
    })
    .map(({ when, what, where }) => ({ when, what, where }));
}
