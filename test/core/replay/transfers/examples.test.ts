import { describe, expect, test } from 'vitest';
import { switching } from '../../../support/reports.ts';
import { car, earned, faults, hoursOf, posted, seenBy } from './cars.ts';
import { EXAMPLES } from './examples.ts';

describe.each(EXAMPLES.map((example) => [example.name, example]))('example %s', (_, example) => {
  const { facts, claims, service = 'T', earnedType } = example;
  const rows = [...example.rows, switching('BBB', service)];
  const postedAs = (type) =>
    claims.map((one) => posted(type ?? one.type, `BBB ${one.responsible}`, one.start, one.partA, one.partB));
  const hours = claims.map(({ loadedHours, emptyHours }) => [loadedHours, emptyHours]);
  const hoursIn = (transfers) => transfers.map((one) => [hoursOf(one, 'L'), hoursOf(one, 'E')]);

  test('is what the events earn', () => {
    const told = car(facts, { rows });
    expect(earned(told)).toEqual(
      claims.map(
        ({ type, responsible, start, partA, partB }) =>
          `${earnedType ?? type} BBB ${responsible} ${start} to ${(partB ?? partA).slice(2)}`,
      ),
    );
    expect(hoursIn(told.replay().earned)).toEqual(hours);
  });

  test('passes the edits as posted, with or without a switching table, and raises nothing', () => {
    for (const type of new Set([undefined, earnedType])) {
      for (const tables of [rows, rows.filter(({ table }) => table !== 'switching')]) {
        const told = car([...facts, ...postedAs(type)], { rows: tables });
        expect(faults(told)).toEqual([]);
        expect(hoursIn(told.history.official.transfers)).toEqual(hours);
        expect(['AAA', 'BBB', 'CCC', 'GOEM'].flatMap((road) => seenBy(told, road))).toEqual([]);
      }
    }
  });

  test('raises nothing for a road that has only its own advices and transfers', () => {
    const isOwn = (road) => (fact) => [fact.from, fact.to, fact.holder, fact.responsible].includes(road);
    for (const road of ['AAA', 'BBB', 'CCC']) {
      const told = car([...facts.flat(), ...postedAs()].filter(isOwn(road)), { rows });
      expect(seenBy(told, road)).toEqual([]);
    }
  });
});
