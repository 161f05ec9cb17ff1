import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { describeLine, listInputs } from '../../../../service/files/input/index.ts';
import { FEED as RECORDS } from '../../../core/train2/feeds.ts';
import { RATES, scratchFolder, writeFiles } from '../../../support/scratch.ts';
import { read, readPaths } from './reading.ts';

const FEED = `${RECORDS.slice(0, 22).join('\r\n')}\r\n`;
const UNBROKEN = RECORDS.slice(0, 22).join('');
const HEADERS = 'From: ops@example.com\r\nSubject: Advices\r\nMIME-Version: 1.0\r\n';

const hex = (character: string) => `=${character.charCodeAt(0).toString(16).toUpperCase()}`;
const quoted = (text: string) => text.replace(/[=æ]| (?=\r)/g, hex).replace(/.{72,74}(?<!=.?)(?=.)/g, '$&=\r\n');
const base64 = (content: string | Buffer) => Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n');
const part = (type: string, encoding: string, body: string) =>
  `Content-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;
const text = (body: string) => part('text/plain; charset=iso-8859-1', 'quoted-printable', quoted(body));
const attached = (name: string, content: string | Buffer) =>
  `Content-Disposition: attachment; filename="${name}"\r\n${part('application/octet-stream', 'base64', base64(content))}`;
const multipart = (kind: string, ...parts: string[]) =>
  `Content-Type: multipart/${kind};\r\n boundary="=_${kind}"\r\n\r\n${parts.map((one) => `--=_${kind}\r\n${one}\r\n`).join('')}--=_${kind}--\r\n`;

const NOTE = text('Here is March.');
const LOGO = part('image/png', 'base64', 'iVBORw0KGgo=');
const HTML = part('text/html', 'quoted-printable', quoted(`<pre>${FEED}</pre>`));
const WITH_FEED = HEADERS + multipart('mixed', NOTE, LOGO, attached('march.txt', FEED));
const save = (content: string) => writeFiles(scratchFolder(), { 'mail.eml': content });

test.each([
  ['quoted-printable', HEADERS + text(FEED)],
  ['quoted-printable with soft line breaks', HEADERS + text(UNBROKEN)],
  ['base64', HEADERS + part('text/plain; charset=utf-8', 'base64', base64(FEED))],
  ['a mailbox of one', `From ops@example.com Wed Apr  8 06:00:00 2026\n${HEADERS}${text(FEED)}`],
  ['text beside HTML', HEADERS + multipart('alternative', text(FEED), HTML)],
  ['an attachment', WITH_FEED],
  ['an attachment, with LF', WITH_FEED.replaceAll('\r', '')],
  ['a packed attachment', HEADERS + multipart('mixed', NOTE, attached('march.gz', gzipSync(FEED)))],
  ['a forwarded mail', HEADERS + multipart('mixed', NOTE, part('message/rfc822', '7bit', HEADERS + text(FEED)))],
])('a feed mailed as %s is read as the feed itself', async (_, mail) => {
  expect(await readPaths(...save(mail))).toMatchObject([await read(FEED)]);
});

test.each(['quoted-printable', 'base64'])('text that is no longer in %s is not decoded twice', async (encoding) => {
  const [{ rows }] = await readPaths(...save(HEADERS + part('text/plain', encoding, FEED)));
  expect(rows).toEqual((await read(FEED)).rows);
});

test('a feed in the text and a table beside it are both read, and a line leads to its record', async () => {
  const paths = save(HEADERS + multipart('mixed', text(FEED), attached('rates.csv', RATES)));
  const [feed, rates] = await listInputs(paths);
  expect([feed.name, rates.name]).toEqual(['mail.eml', 'rates.csv']);
  expect((await describeLine(feed, 'train2', 8)).at(-1).text).toBe(RECORDS[7]);
});

test.each([
  ['quoted-printable with no headers', quoted(FEED), 'still encoded for email (quoted-printable)'],
  ['soft line breaks with no headers', quoted(RECORDS.slice(6, 9).join('')), 'still encoded for email'],
  ['base64 with no headers', base64(FEED), 'still encoded for email (base64)'],
  ['a cut mail', WITH_FEED.slice(0, -100), 'cut off'],
  ['two emails', WITH_FEED + WITH_FEED, 'more than one email'],
  ['HTML alone', HEADERS + HTML, 'no plain text'],
  ['an Outlook email', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'From an email, save the attachment'],
])('%s is refused with the remedy', async (_, content, words) => {
  expect(await readPaths(...save(content))).toMatchObject([{ refused: expect.stringContaining(words) }]);
});
