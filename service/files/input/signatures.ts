/** Enough of a file's start to hold any signature below. */
const SIGNATURE_BYTES = 512;

const ASK_FOR_DATA = 'Ask the sender for the feed itself, or for the table as CSV or XLSX.';
const UNPACK = 'Unpack it and import what it holds.';

/** Files that people try by mistake, by their first bytes in hexadecimal. */
const FOREIGN: [signature: RegExp, message: string][] = [
  [/^255044462d/, `This is a PDF. ${ASK_FOR_DATA}`],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250)/, `This is an image. ${ASK_FOR_DATA}`],
  [
    /^d0cf11e0/,
    'This is an old .xls workbook, an Outlook email (.msg), another Office file or a workbook with a password. Save the table as XLSX with no password, or as CSV. From an email, save the attachment, or the text as a text file.',
  ],
  [/^789f3e22/, "This is Outlook's winmail.dat. Ask the sender to send the file again in a plain text email."],
  [/^53514c69746520666f726d6174/, 'This is a database, such as a ledger. Open a ledger instead of importing it.'],
  [/^(377abcaf|526172211a|425a683.314159|fd377a58|28b52ffd)/, `This archive is neither zip nor gzip. ${UNPACK}`],
  [/^.{514}7573746172(00|2020)/, `This is a tar archive. ${UNPACK}`],
  [
    /^(.{4}0000)?0[01]..00007b/,
    'This mainframe file has a length word (RDW) before each record. Transfer it again as text, or without the RDW option.',
  ],
];

function hexOf(head: Buffer): string {
  return head.toString('hex', 0, SIGNATURE_BYTES);
}

export function isZip(head: Buffer): boolean {
  return /^504b(0304|0506|0708)/.test(hexOf(head));
}

export function isGzip(head: Buffer): boolean {
  return hexOf(head).startsWith('1f8b');
}

/** The error message for a recognized format that cannot be imported, or null. */
export function foreignFormat(head: Buffer): string | null {
  const hex = hexOf(head);
  return FOREIGN.find(([signature]) => signature.test(hex))?.[1] ?? null;
}
