import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteReader, ByteWriter } from '../../../db/imports/bytes.ts';
import { FactBuffer } from '../../../db/imports/fact-buffer.ts';
import { packFacts, unpackFacts } from '../../../db/imports/fact-bytes.ts';
import { delivery, movement, receipt, waybill } from '../../support/reports.ts';
import { advice, paid } from '../../support/story.ts';

test('numbers and text read back as they were written', async () => {
  const text = fc.option(
    fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom('A', 'é', '\u0080', '\u0001') })),
  );
  const word = fc.oneof(text, fc.stringMatching(/^\d{0,11}$/), fc.stringMatching(/^[\0 A-Z0-9]{0,5}$/));
  const large = fc.option(fc.integer({ min: -(2 ** 51), max: 2 ** 51 }));
  const values = fc.array(fc.tuple(fc.nat(2 ** 32 - 1), fc.integer(), text, word, large));
  const survive = (written) => {
    const out = new ByteWriter();
    for (const [count, signed, words, word, large] of written) {
      out.count(count);
      out.signed(signed);
      out.text(words);
      out.word(word);
      out.large(large);
    }
    const bytes = new ByteReader(out.bytes);
    expect(written.map(() => [bytes.count(), bytes.signed(), bytes.text(), bytes.word(), bytes.large()])).toEqual(
      written,
    );
    expect(bytes.position).toBe(out.length);
  };
  await fc.assert(fc.property(values, survive), { seed: 1, numRuns: 300 });
});

const FACTS = [
  advice('1969-12-31 23:59', ' PVRR', 'U', 'H', { messageNumber: 9999, groupNumber: 0 }),
  delivery('03-02 10:40', 'NS PVRR', 'E', { action: 'haulage', zone: 'EDT', intermodal: true, sent: '03-01 00:00' }),
  receipt('03-02 10:40', 'NS PVRR', 'L', { action: 'delete', side: null, relayed: true, splc: '' }),
  movement('03-03 08:00', 'PVRR', 68, 'L', { splc: '001234', splcSuffix: '050' }),
  paid('PVRR', -10, -850, { reference: 'Facture n° 7 ☃' }),
  waybill('3742217', '03-02 08:00', null, { sent: '03-02 09:00' }),
].map((fact, index) => ({ ...fact, car: 500_000_000_001 + (index % 2), source: 7, line: index + 1 }));

const ofCar = (facts, car) => facts.filter((fact) => fact.car === car);

test('every field of a fact survives packing', () => {
  for (const fact of FACTS)
    expect(unpackFacts(new ByteReader(packFacts([fact, fact])), fact.car)).toEqual([fact, fact]);
});

function unbuffered(buffer, size) {
  const bytes = new ByteReader(buffer.bytes);
  return [...buffer.batches(size)].map(({ months }) =>
    months.map(({ car, month, places }) => ({
      month,
      facts: places.flatMap((start, at) => (at % 2 ? [] : unpackFacts(bytes, car, start, places[at + 1]))),
    })),
  );
}

test.each([0, 1, 3, 6])('a buffer that is wound back to its first %i facts gives those, car by car', (count) => {
  const buffer = new FactBuffer();
  const kept = FACTS.slice(0, count);
  for (const fact of kept) buffer.add(fact, 5);
  const { sizeBytes } = buffer;
  for (const fact of FACTS.slice(count)) buffer.add(fact, 5);
  buffer.rewind(sizeBytes);
  const cars = [...new Set(kept.map(({ car }) => car))];
  expect(unbuffered(buffer, 1)).toEqual(cars.map((car) => [{ month: 5, facts: ofCar(kept, car) }]));
});

test('buffered facts come back in order of car, and as they were added within a car and month', () => {
  const car = fc
    .tuple(fc.constantFrom(1, 1025, 531_440), fc.constantFrom(0, 1, 1024, 999_999))
    .map(([mark, number]) => mark * 1e6 + number);
  const comeBack = (added, size) => {
    const [buffer, later] = [new FactBuffer(), new FactBuffer()];
    const facts = added.map(([car, month, kind], line) => ({ month, fact: { ...FACTS[kind], car, line } }));
    for (const [line, { fact, month }] of facts.entries()) (line < 5 ? buffer : later).add(fact, month);
    buffer.append(later.bytes);
    const byCar = Map.groupBy(
      facts.toSorted((a, b) => a.fact.car - b.fact.car),
      ({ fact, month }) => `${fact.car} ${month}`,
    );
    const batches = unbuffered(buffer, size);
    expect(batches.flat()).toEqual(
      [...byCar.values()].map((own) => ({ month: own[0].month, facts: own.map(({ fact }) => fact) })),
    );
    const carsOfBatches = batches.flatMap((batch) => [...new Set(batch.map(({ facts }) => facts[0].car))]);
    expect(carsOfBatches).toEqual([...new Set(carsOfBatches)]);
  };
  const added = fc.array(fc.tuple(car, fc.constantFrom(24_314, 24_315), fc.nat(FACTS.length - 1)), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(fc.property(added, fc.integer({ min: 1, max: 9 }), comeBack), { seed: 1, numRuns: 100 });
});
