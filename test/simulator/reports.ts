import type { Car } from '../../core/common/car.ts';
import type { Minute } from '../../core/common/time.ts';
import type {
  InterchangeReport,
  Movement as MovementReport,
  OfferStep,
  TransferRequest,
} from '../../core/records/event-reports.ts';
import type { Sent, SourceLine } from '../../core/records/facts.ts';
import { HISTORY_START, HOUR, SENDING_LEAD } from './calendar.ts';
import type { CarEvent, Filing, Interchange, Movement, Offer } from './events.ts';
import { filing } from './filings.ts';
import { ELEVATOR_ROAD } from './network.ts';
import { required } from './random.ts';
import { isRule5 } from './reliefs.ts';
import type { SentTransfer } from './transfers.ts';
import type { CarTruth } from './truth.ts';

type Filed<Fact> = Omit<Fact, keyof SourceLine | keyof Sent> & {
  sender: string;
  sentAt: Minute;
  /** Railinc sends it back with an error. */
  rejected?: boolean;
};

export type SentOfferStep = Filed<OfferStep>;
/** One car in a TRAIN10 that a road sends Railinc. */
export type SentReport = Filed<InterchangeReport> | Filed<MovementReport> | Filed<TransferRequest> | SentOfferStep;

const PLAIN = { zone: null, intermodal: false, relayed: false };
/** The report types of §11. */
const REPORT_TYPES = { departure: 16, arrival: 6, placement: 7, releaseL: 1, releaseE: 3 };
const ACTIONS = { ordinary: 'add', suppressed: 'suppress', accepted: 'accept', haulage: 'haulage' } as const;
export const HAULAGE_INDICATOR = 'B';
/** The yard writes an offer down before it is sent, but it runs from when Railinc has it (§5.8.1). */
const OFFER_DELAY = 70;

function interchangeReports(car: Car, event: Interchange): SentReport[] {
  // The elevator's junction is inhibited, so its reports need no action code (§6.3.5).
  const action = event.to === ELEVATOR_ROAD.road ? 'add' : ACTIONS[event.terms];
  const haulageCode = action === 'haulage' ? HAULAGE_INDICATOR : null;
  const reportsOf = (side: 'delivery' | 'receipt', sender: string, filings: Filing[]): SentReport[] =>
    filings.flatMap(({ deletedAt, ...filed }): SentReport[] => {
      const roads = { from: event.road, to: event.to, side, sender };
      const report = { kind: 'report', car, ...PLAIN, ...filed, ...roads, action, haulageCode } as const;
      return deletedAt ? [report, { ...report, action: 'delete', sentAt: deletedAt }] : [report];
    });
  return [...reportsOf('delivery', event.road, event.deliveries), ...reportsOf('receipt', event.to, event.receipts)];
}

function movementReports(car: Car, movement: Movement): SentReport[] {
  const event = REPORT_TYPES[movement.kind === 'release' ? (`release${movement.status}` as const) : movement.kind];
  const reportOf = (road: string, filed: Filing): SentReport => {
    return { kind: 'movement', car, ...PLAIN, ...filed, road, sender: road, event, action: 'add' };
  };
  const echoes = movement.echoedBy ? [reportOf(movement.echoedBy, filing(movement, HOUR / 2))] : [];
  return [...movement.filings.map((filed) => reportOf(movement.road, filed)), ...echoes];
}

/** Each step goes in a message of its own, as it happens. */
function offerSteps(car: Car, offer: Offer, ending: CarEvent): SentOfferStep[] {
  const { road: holder, to: responsible, splc, status, at, answer } = offer;
  const terms = { kind: 'offer', car, action: 'add', holder, responsible, splc, status, relayed: false } as const;
  const steps: SentOfferStep[] = [{ ...terms, type: 82, at: at - OFFER_DELAY, sender: holder, sentAt: at }];
  if (answer !== 'silence') {
    const type = answer === 'accepted' ? 86 : 89;
    steps.push({ ...terms, type, at: at - OFFER_DELAY, sender: responsible, sentAt: at + 2 * HOUR });
  }
  if (ending.kind === 'withdrawal')
    steps.push({ ...terms, type: 83, at: ending.at, sender: holder, sentAt: ending.at });
  return steps;
}

/** What every road reports of a car's events. */
export function eventReports({ car, events }: CarTruth): SentReport[] {
  return events.flatMap((event, index) => {
    if (event.at < HISTORY_START) return [];
    if (event.kind === 'interchange') return interchangeReports(car, event);
    if (event.kind !== 'offer') return 'filings' in event ? movementReports(car, event) : [];
    const ending = events.slice(index).find(({ kind }) => kind === 'withdrawal' || kind === 'interchange');
    return offerSteps(car, event, required(ending, 'the end of an offer'));
  });
}

/** The switch road's claim behind each Rule 5 notice, sent just before the run that posted it. */
export function claimsBehind(notices: SentTransfer[]): SentReport[] {
  return notices.filter(isRule5).map(({ message: _, sentAt, ...claim }) => ({
    ...claim,
    kind: 'claim',
    type: claim.type === 80 ? 80 : 81,
    sender: claim.holder,
    sentAt: sentAt - SENDING_LEAD,
  }));
}
