import { carName } from '../../core/common/car.ts';
import { MONTH_NAME, TODAY } from './calendar.ts';
import { EVERYDAY_PLOTS, type PlantedClaim, withClaims } from './claims.ts';
import { plantErrors } from './faults/index.ts';
import type { PlantedError } from './faults/planting.ts';
import { FREE_TIME } from './faults/unposted.ts';
import { type Files, filesOf } from './files/index.ts';
import { partiesTable } from './files/parties.ts';
import { dollars } from './files/tables.ts';
import type { Hire } from './hire.ts';
import { advicesIn, transfersIn } from './messages.ts';
import { type Paperwork, simulateMonth } from './month.ts';
import { OUR_ROAD } from './network.ts';
import { nextMonthOf } from './next-month.ts';

export const SAMPLE_SEED = 202603;

function errorRow({ kind, car, counterparty, direction, hours, cents, story }: PlantedError): string {
  const amount = cents === null ? 'no rate' : cents && `$${dollars(cents)}`;
  const cells = [
    `\`${kind}\``,
    car && carName(car),
    counterparty,
    direction === 'none' ? '' : direction,
    hours,
    amount,
    story,
  ];
  return `| ${cells.map((cell) => cell || '').join(' | ')} |`;
}

function claimRow({ reference, car, hours, cents, deducted, verdict, valid, story }: PlantedClaim): string {
  const cells = [reference, carName(car), deducted ? 'Deduction' : 'Letter', hours, `$${dollars(cents)}`];
  return `| ${[...cells, `\`${verdict}\``, `$${dollars(valid.cents)}`, story].join(' | ')} |`;
}

function readme({ messages, reports }: Paperwork, errors: PlantedError[], claims: PlantedClaim[]): string {
  const advices = advicesIn(messages);
  const cars = new Set(advices.map(({ car }) => car)).size;
  return `# The sample

\`month/\` holds ${MONTH_NAME} as the short line ${OUR_ROAD} would have it on paper. All of it is synthetic: a seeded
simulator made the road, its traffic, the rates and the statements. The Class I and TTX marks are real, but nothing
here happened to those companies. The other marks and the junctions are invented.

\`npm run samples\` writes \`month/\`, \`next-month/\` and this page from \`test/simulator/\`. A test fails if any is edited by hand.

The other folders are synthetic too: \`other-layouts/\` has two statements to map, \`messages/\` a feed to inspect, and \`duty/\` a
table for the [hours-of-duty tool](../docs/duty.md). [The worked month](../docs/guide.md) walks through the sample, and the
[glossary](../docs/glossary.md) explains its terms.

## The sample ledger

**Open the sample month** in the window and \`npm run sample\` make the same ledger, from \`month/\` and \`next-month/\`. It is shown
as of ${TODAY}, unless you give \`--today\`. The window keeps what you do in it, and \`npm run sample\` starts again each time.

| Month | State |
|---|---|
| March | Paid by its statement. It has ${errors.length - 1} of the findings below, since \`next-month/\` supplies the missing message. Four are accepted, four are in reclaims that have been sent, and two are dismissed |
| April | Complete, and waiting to be paid. Its draft run has April's hire, an adjustment for each accepted finding, and the Rule 4 reclaim as a deduction. It holds CVE 364, which has no rate |

The draft also warns that nothing has paid January and February, for which the sample has feeds and no statements.

\`next-month/\` has the feeds and reports from April 23 to May 11, and April's miles.

## The files of March

| Files | Contents |
|---|---|
| \`railinc-*.txt\` | Railinc's daily messages, a week to a file: ${messages.length} messages, with ${advices.length} advices and ${transfersIn(messages).length} transfer records for ${cars} cars |
| \`reports-*.txt\` | ${OUR_ROAD}'s own TRAIN10 messages to Railinc: ${reports.length} messages, with ${reports.flatMap((each) => each.reports).length} interchanges, movements, Rule 5 transfer requests and Rule 15 steps |
| \`rates.csv\`, \`equipment.csv\`, \`mileage-*.csv\` | The tables that price the hours |
| \`switching.csv\`, \`junctions.csv\`, \`haulage.csv\`, \`waybills.csv\`, \`ddct.csv\` | The tables that the replay reads |
| \`agreements.csv\`, \`assignments.csv\` | The ${FREE_TIME.freeHours} free hours that the short line ${FREE_TIME.counterparty} allows ${OUR_ROAD}, the free time that ${OUR_ROAD} allows two roads on its own cars, and the cars that are assigned under Rule 22 |
| \`claims.csv\` | The claims and reclaims that came by letter |
| \`parties.csv\` | Names, addresses and remit-to addresses for letters. All are synthetic, as are ${OUR_ROAD}'s own in Settings |
| \`hire-paid-*.csv\` | What ${OUR_ROAD} paid for other owners' cars |
| \`hire-received-*.csv\` | What other roads paid for ${OUR_ROAD}'s cars |

The feeds run from February to late April, so that they hold each car's history and every transfer that touches the
month. Only ${MONTH_NAME} has statements and mileage. Without \`next-month/\`, April is not ready to close: its feeds stop on
April 22, and it has no miles.

${OUR_ROAD} is registered for TRAIN69's ALL, ON HAND and HOME ROAD options. No record of Railinc's was lost on the way, so
the two faults in the messages' numbers and counts put none of the month's hours in doubt.

Like most roads, ${OUR_ROAD} holds no other road's reports. Its own have the everyday slips that cost nothing and raise
nothing: some are late, missing, sent twice, deleted and sent again, or rejected and then corrected.

## Planted errors

Reconciling \`month/\` for ${OUR_ROAD} raises these ${errors.length} findings and no others. The hours and amounts come from the
simulator's own model of car hire, which shares none of the product's liability, replay or money rules.

The findings are the same on any day from 2026-04-20 on, but a switch can be claimed for only 25 days. After that its
\`rule5-unclaimed\` finding is unconfirmed. Add \`--today 2026-04-20\` to a command to see a claim that is still open.
The \`rule5-over-limit\` and \`rule5-late\` findings are unconfirmed on any day, because Railinc posted those transfers:
it may know of agreed limits that the switching table lacks, and it accepts a transfer for up to 30 days.
A car that was held short is unconfirmed too, because no file shows that its shipper asked for the hold.

| Finding | Car | Counterparty | Direction | Hours | Amount | What went wrong |
|---|---|---|---|--:|--:|---|
${errors.map(errorRow).join('\n')}

## Claims received

Other roads ask ${OUR_ROAD} for these ${claims.length} amounts, and none has been answered. Each reference starts with the claimant's mark. A
deduction is a reclaim line in the claimant's statement, so it counts as received on the day of the import.

| Reference | Car | Came as | Hours | Amount | Verdict | Valid | Why |
|---|---|---|--:|--:|---|--:|---|
${claims.map(claimRow).join('\n')}
`;
}

/** Everything under samples/, and the errors planted in it. */
export function sample(): { files: Files; errors: PlantedError[]; claims: PlantedClaim[]; nextHires: Hire[] } {
  const spoilt = plantErrors(simulateMonth(SAMPLE_SEED, 'own'), SAMPLE_SEED);
  const month = withClaims(spoilt, SAMPLE_SEED, EVERYDAY_PLOTS);
  const { paperwork, errors, claims } = month;
  const files: Files = new Map([...filesOf(month)].map(([name, bytes]) => [`month/${name}`, bytes]));
  files.set('month/parties.csv', partiesTable());
  const next = nextMonthOf(spoilt, SAMPLE_SEED);
  for (const [name, bytes] of next.files) files.set(`next-month/${name}`, bytes);
  return {
    files: files.set('README.md', Buffer.from(readme(paperwork, errors, claims))),
    errors,
    claims,
    nextHires: next.hires,
  };
}
