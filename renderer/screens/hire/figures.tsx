import type { ReactNode } from 'react';
import type { RatedDifferences } from '../../../core/hire/differences.ts';
import { EARNED_LABEL, type Earned, PROJECTED_LABEL } from '../../../core/hire/earned.ts';
import type { HireAmounts, HireSort } from '../../../service/api/index.ts';
import { replayDifference, statementDifference } from '../../components/hire/amounts.ts';
import { Change, Hours, PartialMoney } from '../../components/hire/figures.tsx';
import { Blank, Money } from '../../components/values.tsx';
import { formatCount, formatMoney } from '../../format/numbers.ts';

/** What a row's amounts leave out. */
export interface Omissions {
  unpriced: boolean;
  milesUnknown: boolean;
}

export function omissionsOf(total: { unpricedCars: number; milesUnknownCars: number }): Omissions {
  return { unpriced: total.unpricedCars > 0, milesUnknown: total.milesUnknownCars > 0 };
}

/** One column, for a line, a party and the totals alike. */
export interface Figure {
  id: HireSort | 'earnedCents';
  header: string;
  show(amounts: HireAmounts & Pick<Earned, 'earnedCents'>, omissions: Omissions): ReactNode;
  sortBy?(amounts: HireAmounts, unpriced: boolean): number | null;
  strong?: boolean;
  minor?: boolean;
  spare?: boolean;
  width: number;
}

/** Keyed by the heading above them. */
export type FigureGroups = Record<string, Figure[]>;

function count(id: keyof HireAmounts, header: string): Figure {
  return { id, header, width: 72, sortBy: (row) => row[id], show: (row) => formatCount(row[id] ?? 0) };
}

function money(id: keyof HireAmounts, header: string): Figure {
  return { id, header, width: 104, sortBy: (row) => row[id], show: (row) => <Money cents={row[id]} /> };
}

const UNKNOWN = <span className="caution">Unknown</span>;

/** Miles that were never imported are unknown, and 0 would say that the cars stood still. */
function ofMiles(figure: Figure): Figure {
  return {
    ...figure,
    width: 76,
    show: (row, omissions) =>
      omissions.milesUnknown && row.loadedMiles + row.emptyMiles === 0 ? UNKNOWN : figure.show(row, omissions),
  };
}

function total(header: string): Figure {
  return {
    ...money('cents', header),
    strong: true,
    show: ({ cents }, { unpriced, milesUnknown }) =>
      milesUnknown && cents === 0 ? UNKNOWN : <PartialMoney cents={cents} unpriced={unpriced} />,
  };
}

const LEFT_OUT = { replayedDifference: 'replayedLeftOutCars', statementDifference: 'unpricedCars' } as const;

function isTotal(row: HireAmounts): row is HireAmounts & RatedDifferences {
  return 'replayedLeftOutCars' in row;
}

/** A total gives the difference over its lines that have a rate, and is marked if it leaves any out. */
function difference(id: keyof typeof LEFT_OUT, ofLine: typeof replayDifference): Figure {
  const centsOf: typeof ofLine = (row, unpriced) => (isTotal(row) ? row[`${id}Cents`] : ofLine(row, unpriced));
  return {
    id,
    header: 'Difference',
    width: 96,
    sortBy: centsOf,
    show: (row, { unpriced }) => (
      <Change cents={centsOf(row, unpriced)} leftOut={isTotal(row) ? row[LEFT_OUT[id]] : 0} />
    ),
  };
}

const REPLAYED: Figure[] = [
  { ...count('replayedHours', 'Hours'), show: (row) => <Hours hours={row.replayedHours} against={row.hours} /> },
  {
    ...money('replayedCents', 'Amount'),
    minor: true,
    show: ({ replayedCents, replayedHours }, { unpriced, milesUnknown }) =>
      milesUnknown && replayedCents === 0 && replayedHours > 0 ? (
        UNKNOWN
      ) : (
        <PartialMoney cents={replayedCents} unpriced={unpriced && replayedHours > 0} />
      ),
  },
  difference('replayedDifference', replayDifference),
];

const STATEMENT: Figure[] = [
  {
    ...count('statementHours', 'Hours'),
    show: (row) => (
      <Hours hours={row.statementHours ?? 0} against={row.hours - (isTotal(row) ? row.uncomparedHours : 0)} />
    ),
  },
  {
    ...money('statementCents', 'Amount'),
    spare: true,
    show: ({ statementCents: cents }) =>
      cents === null ? <span className="muted">No line</span> : <Money cents={cents} />,
  },
  difference('statementDifference', statementDifference),
];

const NO_STATEMENT = STATEMENT.map(
  ({ id, header, width }): Figure => ({ id, header, width, minor: true, show: () => <Blank /> }),
);

const UNCONFIRMED: Figure = {
  ...money('unconfirmedCents', 'Unconfirmed'),
  show: ({ unconfirmedCents, unconfirmedHours, cents }) =>
    unconfirmedHours > 0 ? (
      <span className="caution">{formatMoney(cents === null ? null : unconfirmedCents)}</span>
    ) : (
      <Blank />
    ),
};

export function comparison(hasStatement: boolean, hasDoubt: boolean): FigureGroups {
  return {
    Official: [count('hours', 'Hours'), total('Amount'), ...(hasDoubt ? [UNCONFIRMED] : [])],
    Replayed: REPLAYED,
    ...(hasStatement ? { Statement: STATEMENT } : { 'Statement (none imported)': NO_STATEMENT }),
  };
}

const EARNED: Figure = {
  id: 'earnedCents',
  header: EARNED_LABEL,
  width: 104,
  strong: true,
  show: (row, omissions) => total(EARNED_LABEL).show({ ...row, cents: row.earnedCents }, omissions),
};

/** For a month that has not ended. It seldom has a statement yet, and those empty columns give up their room. */
export function withEarned(groups: FigureGroups): FigureGroups {
  const projected = (one: Figure): Figure =>
    one.id === 'cents' ? { ...one, header: PROJECTED_LABEL, strong: false } : one;
  // It comes first, so that the whole month's hours stay beside the whole month's amount.
  const split = (figures: Figure[]): Figure[] =>
    figures.some(({ id }) => id === 'cents') ? [EARNED, ...figures.map(projected)] : figures;
  const filled = Object.entries(groups).filter(([, figures]) => figures !== NO_STATEMENT);
  return Object.fromEntries(filled.map(([header, figures]) => [header, split(figures)]));
}

export const BREAKDOWN: FigureGroups = {
  Hours: [
    { ...count('loadedHours', 'Loaded'), spare: true },
    { ...count('emptyHours', 'Empty'), minor: true },
    { ...count('hours', 'All'), strong: true },
  ],
  Miles: [count('loadedMiles', 'Loaded'), count('emptyMiles', 'Empty')].map(ofMiles),
  'Official hire': [
    money('timeCents', 'Time'),
    ofMiles(money('mileageCents', 'Mileage')),
    money('appurtenanceCents', 'Appurtenance'),
    total('Total'),
  ],
};
