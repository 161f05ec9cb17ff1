import { isPaymentSetting } from '../../core/common/payment-settings.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/common/settings.ts';
import {
  formatSetting,
  SETTING_GUIDES,
  type SettingGuide,
  type SettingValue,
} from '../../core/common/settings-guide.ts';
import { capitalized } from '../../core/common/words.ts';
import { type Fields, type Table, tableOf } from '../files/writers/table.ts';

const BASIS_OF_RULES =
  'The rules follow Railinc’s TRAIN II User Manual of November 2023, whose sections are marked §. The rule book itself, AAR Circular OT-10, was not available. “Choice” marks what the manual leaves open and this product decides; “Trade” marks practice taken from car accountants’ training material.';

type Assumption = [subject: string, basis: string, rule: string];

// The docs give these rules in full. Their numbers appear in the table of settings.
// biome-ignore format: an assumption to a line
const ASSUMPTIONS: Assumption[] = [
  ['Hours', '§5.2.5', 'The minutes of both ends are dropped before subtracting.'],
  ['Clock', 'Choice', 'Times are the local times reported, and every day has 24 hours. A time zone converts a report only where the junctions table gives that junction’s zone.'],
  ['Who pays', 'Choice', 'Payables and receivables follow Railinc’s advices. From a car’s first known event each hour has one liable party; earlier hours are never billed. SHOP, TRUK, PORT and STOR never pay.'],
  ['Subscription', '§6.3.2', 'Under the CHANGES option, the road’s own interchange reports are official unless Railinc replaces or rejects them. Without the HOME ROAD option, so are its reports of its own cars.'],
  ['Unconfirmed hours', '§6.2, choice', 'Hours are unconfirmed when the feeds stop too early, a report has no advice, a car is long silent, the on-hand advices disagree, a message was lost or damaged, or an interchange is missing. They stay in the totals.'],
  ['Miles', 'Choice', 'The feeds carry no miles. Where cars have a mile rate and the month has no miles for the paying road, mileage is unknown and is left out of totals.'],
  ['Loaded or empty', 'Choice', 'An unknown status keeps the last known one, and otherwise counts as empty.'],
  ['Rates', 'Choice, trade', 'A row that names the road wins, then the narrowest number range, then the latest first month. Rates change only between months. Amounts round half up once for each car, road and month.'],
  ['No rate', 'Trade', 'Hours with no rate have no amount and are left out of totals. A private mark with no rate earns no hourly hire. TTX’s marks count as railroad cars.'],
  ['Transfers', 'Choice', 'A posted transfer counts even when it fails an edit. Where several apply, the order is DDCT, Rule 4, Rule 5, Rule 15, haulage or suppression, then possession.'],
  ['Replay', 'Choice', 'Railinc’s advice stands where the ledger has no report, or where a partner’s unseen report would explain it.'],
  ['Rule 5', 'Choice', 'Relief is earned only where the switching table says that the road switches, and only on railroad-marked and TTX cars.'],
  ['Rule 15', 'Choice', 'A transfer runs from when the offer was sent. One with no end runs until a type 83, a K advice or the next interchange.'],
  ['Rule 4', 'Choice, trade', 'The owner is liable from the waybill’s time to its given end, or else to the next placement or loaded event.'],
  ['DDCT', 'Choice, trade', 'The owner is liable during an incident (§10.3). Hire returns to a carrier that keeps or loads the car past the settings’ limits, and after a repair at the car’s next event.'],
  ['Free time', 'Choice', 'It runs from each interchange from the counterparty while the car stays on line, under the most specific agreement in force on that day. Hours that a transfer moves use it up too.'],
  ['Rule 22', 'Trade', 'The rule’s text was not available. The owner bears an assigned car’s empty hours from its arrival at the loading point to its actual placement, or else its loaded release (222). It also bears a stop on the way that is longer than the setting (224), which is always unconfirmed.'],
  ['Reclaimed relief', 'Choice', 'Free time and Rule 22 cover only hours for which the road is officially liable, in the month in which they fall, at the rate that it paid and never above the rates table. An hour with two grounds counts once.'],
  ['Statements', 'Choice', 'They are compared only for months that have them. Adjustment lines net against hire lines; reclaim lines do not.'],
  ['Deadlines', 'Trade', 'The days to report, adjust and answer, and the minimum shortage to claim, are settings. The windows of Rules 13 and 14 and the penalties’ dates apply only after they are set.'],
];

const FIELDS: Fields<Assumption> = [
  ['subject', 'text', ([subject]) => subject, { width: 20 }],
  ['assumption', 'text', ([, , rule]) => rule, { width: 110 }],
  ['basis', 'text', ([, basis]) => basis, { width: 15 }],
];

/** TTX is a party too, so another party's report describes it without its name. */
function forParty(text: string, party: string | undefined): string {
  if (!party || party === 'TTX') return text;
  return text.replace('TTX’s marks', 'The marks of the railroads’ car pool').replace('TTX', 'pool');
}

export function assumptionsTable(party?: string): Table {
  const rows = ASSUMPTIONS.map(([subject, basis, rule]): Assumption => [subject, basis, forParty(rule, party)]);
  return { ...tableOf('Assumptions', FIELDS, rows), notes: [BASIS_OF_RULES] };
}

/** One party's report says only whether that party is in a list of marks. */
export function settingsTable(settings: Settings, party?: string): Table {
  const shown = (guide: SettingGuide, value: SettingValue): string => {
    if (!party || !Array.isArray(value)) return formatSetting(guide, value);
    const isIn = value.some((mark) => (mark.endsWith('*') ? party.startsWith(mark.slice(0, -1)) : mark === party));
    return `${isIn ? 'Includes' : 'Does not include'} ${party}`;
  };
  const rows = SETTING_GUIDES.filter(({ name }) => !isPaymentSetting(name)).map((guide) => ({
    label: capitalized(forParty(guide.label, party)),
    value: shown(guide, settings[guide.name]),
    usual: shown(guide, DEFAULT_SETTINGS[guide.name]),
  }));
  return tableOf(
    'Settings in force',
    [
      ['setting', 'text', ({ label }) => label, { width: 34 }],
      ['value', 'text', ({ value }) => value, { width: 50 }],
      [
        'default',
        'text',
        ({ value, usual }) => (value === usual ? null : usual),
        { width: 50, title: 'Default, where it differs' },
      ],
    ],
    rows,
  );
}
