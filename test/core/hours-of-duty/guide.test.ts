// The guide's scenarios, with its own times. Where it gives only a prior time off, a tour that ends then is added.
import { expect, test } from 'vitest';
import { check, row } from './crew.ts';

test('a terminal to terminal deadhead is no time on duty, and counts toward 276 hours but not the limbo cap', () => {
  const { tours, months } = check('CS 07180930 07181730 AH001 AH108', 'DT 07190600 07191015 AH108 AH001');
  expect(tours[1]).toMatchObject({ kind: 'deadhead', relieved: '07190600', released: '07191015', problems: [] });
  expect(tours[1]).toMatchObject({ onDuty: '0:00', limbo: '4:15', priorOff: '12:30' });
  expect(months).toEqual({ '2009-07': '12:15 0:00 40:00' });
});

test('its certification shows 27:05 in the month and no limbo', () => {
  const earlier = ['CS 07170600 07171720', 'CS 07180600 07181730'];
  expect(check(...earlier, 'DT 07190600 07191015').months).toEqual({ '2009-07': '27:05 0:00 40:00' });
});

test.each([
  ['embedded, as the guide enters it', ['CS 09010600 09011700 AH001 AH108']],
  [
    'with its paperwork apart',
    ['CS 09010600 09011615 AH001 AH066', row('OT 09011645 09011700', { comments: 'Admin' })],
  ],
])('a deadhead within a duty tour is on duty: %s', (_, rows) => {
  expect(check(...rows, 'DT 09011615 09011645 AH066 AH108').tours).toMatchObject([
    { relieved: '09011700', released: '09011700', onDuty: '11:00', limbo: '0:00', problems: [], notes: [] },
  ]);
});

test('the delayed report has twelve hours on duty, and the wait and the ride are limbo', () => {
  const { tours, months } = check('CS 09030600 09031800 AH108 AH012', 'DF 09031845 09031915 AH012 AH001');
  expect(tours).toMatchObject([
    { relieved: '09031800', released: '09031915', onDuty: '12:00', limbo: '1:15', problems: [] },
  ]);
  expect(months).toEqual({ '2009-09': '13:15 1:15 40:00' });
});

test('three trains make one tour of 10:50', () => {
  const { tours } = check(
    'DT 08130640 08130730 AH108 AH049',
    'CS 08130730 08130915 AH049 AH108',
    'DT 08130945 08131025 AH108 123MP',
    'CS 08131025 08131230 123MP AH108',
    'DT 08131230 08131600 AH108 AH025',
    'CS 08131600 08131730 AH025 AH108',
  );
  expect(tours).toMatchObject([
    { start: '08130640', relieved: '08131730', released: '08131730', onDuty: '10:50', limbo: '0:00', problems: [] },
  ]);
});

test('the excess-service tour has 12:15 on duty and 0:50 of limbo, and needs remarks', () => {
  const ride = 'DF 09021830 09021905 AH012 AH001';
  const train = 'CS 09020600 09021815 AH108 AH012';
  const [, tour] = check('CS 09011130 09011930 AH108', row(train, { comments: 'Told to secure train' }), ride).tours;
  expect(tour).toMatchObject({ relieved: '09021815', released: '09021905', onDuty: '12:15', limbo: '0:50' });
  expect(tour).toMatchObject({ priorOff: '10:30', problems: ['excess-service'] });
  expect(tour.messages).toEqual(['On duty for 12:15, which is 0:15 over the limit of 12:00.']);
  expect(check(train, ride).tours[0].problems).toEqual(['excess-service', 'missing-comment']);
});

test('a call and release starts the ten hours again at 19:55', () => {
  const called = ['CS 09012000 09020800', 'CR 09021900 09021955'];
  expect(check(...called, 'CS 09030554 09031200').tours).toMatchObject([
    { onDuty: '12:00', problems: [] },
    { kind: 'call-and-release', released: '09021955', onDuty: '0:00', problems: [] },
    { priorOff: '9:59', problems: ['short-rest'] },
  ]);
  expect(check(...called, 'CS 09030555 09031200').tours[2]).toMatchObject({ priorOff: '10:00', problems: [] });
});

test('a rules class divides 57:35 into 13:35, 8:00 and 36:00', () => {
  const trips = ['CS 09151025 09151825 AH001 AH108', 'CS 09180400 09181200 AH108 AH001'];
  expect(check(...trips).tours[1].priorOff).toBe('57:35');
  expect(check(...trips, row('TS 09160800 09161600 AH108', { comments: 'Rules Class' })).tours.slice(1)).toMatchObject([
    { kind: 'activity', priorOff: '13:35', onDuty: '0:00', limbo: '8:00', problems: [] },
    { priorOff: '36:00', sinceService: '57:35', onDuty: '8:00', problems: [] },
  ]);
});

test('a deadhead from the previous day divides 11:15 into 1:45 and 9:30', () => {
  const trips = ['CS 09031230 09032030 AH049', 'CS 09040745 09041750 AH001 AH108'];
  expect(check(...trips).tours[1]).toMatchObject({ priorOff: '11:15', problems: ['location-gap'] });
  expect(check(...trips, 'DF 09032030 09032215 AH049 AH001').tours).toMatchObject([
    { relieved: '09032030', released: '09032215', limbo: '1:45', problems: [] },
    { priorOff: '9:30', sinceService: '11:15', onDuty: '10:05', problems: ['short-rest'] },
  ]);
});

test('a seniority move takes no time, closes the gap in location, and needs a comment', () => {
  const jobs = ['CS 09031955 09040355 AH001', 'CS 09050630 09051645 AH049'];
  const relocation = 'SN 09050630 09050630 AH001 AH049';
  const [, tour] = check(...jobs, row(relocation, { comments: 'Bumped to AH049' })).tours;
  expect(tour).toMatchObject({ priorOff: '26:35', onDuty: '10:15', problems: [] });
  expect(check(...jobs, relocation).tours[1].problems).toEqual(['missing-comment']);
  expect(check(...jobs).tours[1].problems).toEqual(['location-gap']);
});

test('the quick tie-up is relieved at 05:00 and released at 05:50', () => {
  expect(check('CS 09071700 09080500 SP317', 'DF 09080500 09080550 SP317').tours).toMatchObject([
    { relieved: '09080500', released: '09080550', onDuty: '12:00', limbo: '0:50', priorOff: null, problems: [] },
  ]);
});
