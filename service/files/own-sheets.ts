// Our workbooks can be imported. These sheets only explain or add up the one that is read, so they are passed over.

export const RUN_SHEETS = { summary: 'Summary by month', parties: 'Totals by party', held: 'Held lines' };

export const OWN_SHEETS = ['How to fill in', 'About', ...Object.values(RUN_SHEETS)];
