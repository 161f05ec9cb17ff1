import { posix } from 'node:path';
import type { Attachment, Email } from 'postal-mime';
import { looksLikeFeed } from '../../../core/train2/detect.ts';
import { causeOf } from './bytes.ts';
import { fileOf, type InputFile, RefusedFile } from './input-file.ts';

/** Enough of a file's start to hold an email's headers. */
export const MAIL_HEAD_BYTES = 64 * 1024;

const REMEDY = 'Open the email in your email program, save its attachment or its text as a file, and import that.';
/** A byte order mark, blank lines and a mailbox's separator line may come before the headers. */
const PREAMBLE = /^(?:\xef\xbb\xbf)?\s*(?:From .*\r?\n)?/;
const FIRST_HEADER = /^[A-Z][\w-]*:/i;
const BLANK_LINE = /\r?\n\r?\n/;
const MULTIPART = /^Content-Type:\s*multipart\/.*?boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/im;
const BASE64 = /^Content-Transfer-Encoding:\s*base64/im;
const OTHER_ENCODING = /^Content-Transfer-Encoding:\s*quoted-printable|^Content-Type:.*format="?flowed/im;
const MIME_HEADER = /^(?:MIME-Version|Content-Transfer-Encoding):/im;
/** Quoted-printable text would have =3D for this summary's start character. */
const PLAIN_SUMMARY = /=\d{4}SUM/;
/** A summary or a trailer with a character in hexadecimal, or a line of records that ends in a soft line break. */
const QUOTED_PRINTABLE = /=3D\d{4}SUM|\$\d{4}EOM=[89A-F][\dA-F]|^(?=.{70,76}$).*\*\d{4}.*[^=\n]=\n(?!\s*\d{4}SUM)/m;
const BASE64_LINES = /(?:^[A-Za-z\d+/]{60,76}\n){2}|^[A-Za-z\d+/]{60,76}\n[A-Za-z\d+/]+=*$/m;

/** The text has one character for each byte. */
function partsOf(bytes: Buffer): { start: number; headers: string; body: string } {
  const text = bytes.toString('latin1');
  const start = PREAMBLE.exec(text)?.[0].length ?? 0;
  const end = FIRST_HEADER.test(text.slice(start, start + 80)) ? start + text.slice(start).search(BLANK_LINE) : start;
  return {
    start,
    headers: text.slice(start, Math.max(start, end)).replace(/\r?\n[ \t]+/g, ' '),
    body: text.slice(end),
  };
}

/** A plain text email needs no decoding. Neither does one that was decoded when it was saved but kept its headers. */
export function isEncodedMail(head: Buffer): boolean {
  const { headers, body } = partsOf(head);
  if (MULTIPART.test(headers)) return true;
  if (BASE64.test(headers)) return !/[#,]/.test(body.slice(0, 1000).split(MIME_HEADER)[0] ?? '');
  return OTHER_ENCODING.test(headers) && !(/quoted-printable/i.test(headers) && PLAIN_SUMMARY.test(body));
}

/** Throws if the parser would silently return only part of the email. */
function checkWhole(headers: string, body: string): void {
  const [, quoted, boundary = quoted] = MULTIPART.exec(headers) ?? [];
  const end = boundary === undefined ? 0 : body.indexOf(`\n--${boundary}--`);
  if (end < 0) throw new RefusedFile(`The email is cut off, or was not saved as it arrived. ${REMEDY}`);
  if (MIME_HEADER.test(body.slice(end))) {
    throw new RefusedFile('The file holds more than one email. Save each as a file of its own, and import those.');
  }
}

async function parse(bytes: Buffer): Promise<Email> {
  const { start, headers, body } = partsOf(bytes);
  checkWhole(headers, body);
  const { default: PostalMime } = await import('postal-mime');
  try {
    return await PostalMime.parse(bytes.subarray(start), { forceRfc822Attachments: true });
  } catch (error) {
    throw new RefusedFile(`The email cannot be decoded (${causeOf(error)}). ${REMEDY}`);
  }
}

/** Logos, contact cards and digital signatures are attached automatically, so they are not imported. */
function isDecoration({ mimeType, disposition }: Attachment): boolean {
  return (mimeType.startsWith('image/') && disposition !== 'attachment') || /signature$|vcard$/.test(mimeType);
}

/** An email's attachments. Its body comes first if it holds TRAIN II messages or there are no attachments. */
export async function mailFiles({ path, name }: InputFile, bytes: Buffer): Promise<InputFile[]> {
  const { text = '', html = '', attachments } = await parse(bytes);
  const files = attachments
    .filter((attachment) => !isDecoration(attachment))
    .map(({ filename, content }, index) => {
      const member = posix.basename(filename?.replaceAll('\\', '/') ?? '') || `attachment-${index + 1}`;
      return fileOf(`${path}/${member}`, member, Buffer.from(content as ArrayBuffer));
    });
  if (text.trim() === '' && (files.length === 0 || /TRAIN\d{12}/.test(html))) {
    throw new RefusedFile(`The email has no plain text to read. ${REMEDY}`);
  }
  return files.length === 0 || looksLikeFeed(text) ? [fileOf(path, name, Buffer.from(text)), ...files] : files;
}

/** Refuses encoded text that has no email headers, since only they show where it begins and ends. */
export function refuseEncodedText(text: string, isFeed: boolean): void {
  if (!(isFeed ? QUOTED_PRINTABLE : BASE64_LINES).test(text)) return;
  const encoding = isFeed ? 'quoted-printable' : 'base64';
  throw new RefusedFile(`This text is still encoded for email (${encoding}), and lacks the email's headers. ${REMEDY}`);
}
