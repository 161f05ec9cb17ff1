import { expect, type Page } from '@playwright/test';
import { bodyRows, table } from '../../renderer/window.ts';

const statement = (...rows: string[]) => `car,payer,month,hours,amount\n${rows.join('\n')}\n`;

/** GOEM 1234 has 100 official hours. The correction also repeats one line, adds one and leaves one out. */
export const EARLIER = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM001234-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM001234-E-PVRRCSXT380000-2603061405-A-V-A
$0002EOM
`,
  'march.csv': statement(
    'GOEM 1234,PVRR,2026-03,120,102.00',
    'GOEM 7,PVRR,2026-03,2,1.70',
    'GOEM 8,PVRR,2026-03,4,3.40',
  ),
};
export const CORRECTED = {
  'corrected.csv': statement(
    'GOEM 1234,PVRR,2026-03,100,85.00',
    'GOEM 7,PVRR,2026-03,2,1.70',
    'GOEM 9,PVRR,2026-03,6,5.10',
  ),
};

export function question(page: Page) {
  return page.getByRole('dialog', { name: 'Is this a corrected statement?' });
}

export async function expectComparison(page: Page) {
  await expect(question(page).getByRole('definition')).toHaveText([
    '1 line, $5.10',
    '1 line, $1.70',
    '1 line, $85.00 (was $102.00)',
    '1 line, $3.40',
  ]);
  await expect(bodyRows(table(page, 'Changed lines'))).toHaveText([/GOEM 1234.*120\$102\.00.*100\$85\.00.*17\.00/]);
}
