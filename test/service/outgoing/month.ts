// Switches on PVRR whose records can be spelled out by hand.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { message, RATES, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

const six = (car) => String(car).padStart(6, '0');

/** A message from PVRR to Railinc with one report: a TRAIN10 group less its number, and a detail less its plus sign. */
export function ownMessage(number, sent, group, detail) {
  const header = `#PVRR    ${String(number).padStart(4, '0')}TRAIN10${sent}RRDC    /`;
  return [header, `*0001${group}`, `+${detail}`, '=0001SUM0001', '$0001EOMæ', ''].join('\n');
}

/**
 * NS brings GOEM 1 loaded on 30 March at 10:40. It is released empty on 1 April at 09:15 and goes back on the 2nd at
 * 16:05: 47 hours loaded and 31 empty, of which March has 38. GOEM 2 was delivered and never received.
 */
export const FILES = {
  'feed.txt': message('TRAIN62', 1, [
    `GOEM${six(1)}-L-NS  PVRR352140-2603301040-A-V-A`,
    `GOEM${six(1)}-E-PVRRNS  352140-2604021605-A-V-A`,
    `GOEM${six(2)}-E-PVRRNS  352140-2603201200-A-V-A`,
  ]),
  'reports.txt':
    ownMessage(41, '2604011000', 'PVRR352140000202604010915032          Y', `GOEM${six(1)}E`) +
    ownMessage(42, '2604091500', '    352140000202604091400412          YNS  PVRR', `GOEM${six(3)}L`),
  'rates.csv': RATES,
  'switching.csv': 'switch_road,service\nPVRR,T\n',
};

export const SWITCH = 'PVRR/2026-03/rule5-unclaimed/GOEM1/2026-03-30T10:40.PVRR';
export const SWITCH_IN_APRIL = SWITCH.replace('2026-03/', '2026-04/');
export const NO_OPENING = 'PVRR/2026-03/no-opening/GOEM2/2026-03-20T12:00.PVRR.NS';

export function request(ids, more = {}) {
  return { road: ROAD_MONTH.road, about: { month: ids[0].split('/')[1], selection: { ids } }, ...more };
}

export async function switchingMonth(options = {}) {
  const ledger = scratchLedger(options);
  if (!options.ledgerPath) await ledger.importFiles(FILES);
  let count = 0;
  return {
    ...ledger,
    preview: (ids, more) => ledger.call('previewMessages', request(ids, more)),
    async write(ids, more) {
      count += 1;
      const path = join(ledger.folder, `out-${count}.txt`);
      const file = await ledger.call('writeMessages', request(ids, { path, ...more }));
      return { ...file, lines: readFileSync(file.path, 'latin1').split('\r\n') };
    },
    finding: (id) => ledger.call('finding', { road: ROAD_MONTH.road, month: id.split('/')[1], id }),
  };
}
