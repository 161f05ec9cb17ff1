import { csv } from './tables.ts';

/** TTX and the Class I roads are real companies, so they get no name but their marks, and no real address. */
const NAMES = {
  ARDN: 'Arden Northern Railroad',
  GOEM: 'Goem Central Railway',
  HSNR: 'Harlow Southern Railroad',
  KLRR: 'Kettle Lake Railroad',
  MVTR: 'Mill Valley Terminal Railroad',
  ORCX: 'Orchard Tank Line',
  TBWR: 'Timber & Western Railway',
  WLFX: 'Wolf Creek Car Leasing',
  ...Object.fromEntries(['BNSF', 'CSXT', 'NS', 'TTX', 'UP'].map((mark) => [mark, mark])),
  BRQX: 'Brook Quarry Car Company',
  LKTR: 'Lakeside Terminal Railroad',
  PVRR: 'Pine Valley Railroad (synthetic)',
  WBRY: 'Willow Bend Railway',
};

export function partiesTable(): Buffer {
  return csv(
    Object.entries(NAMES).map(([mark, name], index) => ({
      mark,
      name,
      address: `${200 + 10 * index} Example Avenue; Anytown, IL 00000`,
      contact: 'Car Accounting',
      email: `carhire@${mark.toLowerCase()}.example.com`,
      remit_to: `P.O. Box ${200 + index}; Anytown, IL 00000`,
      account: `V-${1001 + index}`,
    })),
  );
}
