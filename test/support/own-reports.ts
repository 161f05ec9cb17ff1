/** PVRR's TRAIN10 of April 1: it received car 1234 of the mark on March 2 at 10:40, and delivered it 100 hours later. */
export function ownReports(mark: string): string {
  return [
    '#PVRR    0001TRAIN102604010600RRDC    /',
    '*0001    380000000202603021040412          YNS  PVRR        ',
    `+${mark}001234L`,
    '=0001SUM0001',
    '*0002    380000000202603061405402          YPVRRCSXT        ',
    `+${mark}001234E`,
    '=0002SUM0001',
    '$0002EOM\x9c',
    '',
  ].join('\n');
}
