import { DEFAULT_PAYMENT_SETTINGS, type PaymentSettings } from './payment-settings.ts';

/** The numbers and lists that the rules leave to a road, or that the manual does not give. */
export interface Settings extends PaymentSettings {
  /** Whether Railinc sends every official interchange, or only those that differ from the road's reports (§6.3.2). */
  subscription: 'all' | 'changes';
  /** Whether Railinc advises the road when it hands over or takes back its own car (§6.2). */
  homeRoad: boolean;
  /** Whether the road imports every type of message, so that a rare gap in Railinc's numbers means that one is lost. */
  everyMessage: boolean;
  /** Days after the road reports an interchange within which the feeds should have its advice. */
  adviceWithinDays: number;
  /** Days without any record of a car on line after which its hours are in doubt. */
  silentDays: number;

  /** Marks that count as TTX's although they end in X. A `*` at the end stands for any letters. */
  ttxMarks: string[];
  /** Days after the month's end within which hire is reported. */
  reportWithinDays: number;
  /** Days after the month's end within which hire is adjusted without penalty. */
  adjustWithinDays: number;
  /** A shortage is claimed when it is over this. */
  claimThresholdCents: number;
  /** Days within which a claim or reclaim is answered. */
  answerWithinDays: number;
  /** Days after the month's end within which a reclaim is made (Rule 13). */
  reclaimWithinDays: number | null;
  /** Days after a reclaim is sent within which it may be countered (Rule 14). */
  counterWithinDays: number | null;
  /** Days after the month's end from which unpaid hire bears a penalty of 15%, and of 30%. */
  firstPenaltyAfterDays: number | null;
  secondPenaltyAfterDays: number | null;

  /** How many consistent reports establish that a car is on a road (§6.1). */
  continuityReports: number;
  /** Haulage lapses after this many days, or this many changes between loaded and empty (§6.4.3, code Q). */
  haulageDays: number;
  haulageLoadChanges: number;

  /** The Rule 5 limits where the switching table gives none (§5.2). */
  terminalHours: number;
  intermediateHours: number;
  chicagoTerminalHours: number;
  chicagoIntermediateHours: number;
  /** Days after its end within which a Rule 5 transfer is reported. */
  rule5ReportDays: number;

  /** An assigned car is held short (Rule 22) when it stands at one station for more than this. */
  heldShortHours: number;

  classOneRoads: string[];
  /** Roads that take no part in answering Rule 15 offers, so that offers to them post at once (§5.8.1). */
  rule15Outsiders: string[];
  classOneAnswerHours: number;
  otherAnswerHours: number;

  /** Days that an owner has to answer a Rule 7 request for disposition (§10.3.1). */
  ddctAnswerDays: number;
  /** Hire returns to a road that carries a DDCT car for this many hours, or through this many changes of load. */
  ddctCarrierHours: number;
  ddctLoadChanges: number;
}

export const DEFAULT_SETTINGS: Settings = {
  subscription: 'all',
  homeRoad: true,
  everyMessage: true,
  adviceWithinDays: 7,
  silentDays: 60,
  ttxMarks: ['TT*', ...'ABOX BTTX CTTX DTTX ETTX FBOX GONX HTTX ITTX JTTX KTTX NTTX OTTX RBOX RTTX TBOX'.split(' ')],
  reportWithinDays: 40,
  adjustWithinDays: 70,
  claimThresholdCents: 2500,
  answerWithinDays: 60,
  reclaimWithinDays: null,
  counterWithinDays: null,
  firstPenaltyAfterDays: null,
  secondPenaltyAfterDays: null,
  continuityReports: 3,
  haulageDays: 60,
  haulageLoadChanges: 2,
  terminalHours: 120,
  intermediateHours: 24,
  chicagoTerminalHours: 144,
  chicagoIntermediateHours: 48,
  rule5ReportDays: 25,
  heldShortHours: 24,
  classOneRoads: 'BNSF CN CP CPKC CPRS CSXT KCS NS UP'.split(' '),
  rule15Outsiders: [],
  classOneAnswerHours: 6,
  otherAnswerHours: 12,
  ddctAnswerDays: 15,
  ddctCarrierHours: 720,
  ddctLoadChanges: 2,
  ...DEFAULT_PAYMENT_SETTINGS,
};
