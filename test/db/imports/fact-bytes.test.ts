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
  const values = fc.array(fc.tuple(fc.nat(2 ** 32 - 1), fc.integer(), text));
  const survive = (written) => {
    const out = new ByteWriter();
    for (const [count, signed, words] of written) {
      out.count(count);
      out.signed(signed);
      out.text(words);
    }
    const bytes = new ByteReader(out.bytes);
    expect(written.map(() => [bytes.count(), bytes.signed(), bytes.text()])).toEqual(written);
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
  for (const fact of FACTS) expect(unpackFacts(packFacts([fact, fact]), fact.car)).toEqual([fact, fact]);
});

test.each([0, 1, 3, 6])('a buffer that is wound back to its first %i facts gives those, car by car', (count) => {
  const buffer = new FactBuffer();
  const kept = FACTS.slice(0, count);
  for (const fact of kept) buffer.add(fact);
  const { sizeBytes } = buffer;
  for (const fact of FACTS.slice(count)) buffer.add(fact);
  buffer.rewind(sizeBytes);
  const cars = [...new Set(kept.map(({ car }) => car))];
  expect(buffer.cars()).toEqual(cars);
  for (const car of cars) expect(buffer.factsOf(car)).toEqual(ofCar(kept, car));
});
