// Synthetic 414s from PVRR to GOEM, for hire earned in March 2026.

export function control414({ level = 1, purpose = 31, description = 1 } = {}) {
  return `CTC*PVRR*GOEM*${level}*01*${purpose}*2026*04*2026*03*${description}`;
}

export function car414(amount, number = 1234) {
  return [`CIC*GOEM*${number}`, 'LX*1', amount];
}

/** The first of the given segments is the file's fourth. */
export function interchange414(segments) {
  return [
    'ISA*00*          *00*          *02*PVRR           *02*GOEM           *260505*1200*U*00401*000000007*0*P*>',
    'GS*CR*PVRR*GOEM*20260505*1200*7*X*004010',
    'ST*414*0001',
    ...segments,
    `SE*${segments.length + 2}*0001`,
    'GE*1*7',
    'IEA*1*000000007',
    '',
  ].join('~\n');
}
