import { posix } from 'node:path';
import { RefusedFile } from '../input-file.ts';
import { formatBytes, LIMITS } from '../limits.ts';
import { isDocument, type ZipMember } from '../zip.ts';
import { checkEntries, workbookPastLimit } from './budget.ts';
import { type Attributes, isTrue, localName, readXml } from './xml.ts';

/** What a workbook says of itself, and where its contents are. */
interface WorkbookParts {
  /** Charts and macros on tabs of their own are not among them. */
  sheets: { name: string; isHidden: boolean; part: ZipMember }[];
  strings: ZipMember | undefined;
  styles: ZipMember | undefined;
  is1904: boolean;
  needsCalculation: boolean;
}

interface Link {
  id: string;
  /** The last word of its type, which the strict and the transitional forms share. */
  type: string;
  part: ZipMember | undefined;
}

type Find = (path: string) => ZipMember | undefined;

/** The attributes of the elements with the given names, in a part that is only a list. */
async function elementsOf(part: ZipMember | undefined, names: string[]): Promise<(name: string) => Attributes[]> {
  const found = new Map(names.map((name): [string, Attributes[]] => [name, []]));
  if (part && part.sizeBytes > LIMITS.smallUnpackedBytes) {
    throw workbookPastLimit(`${formatBytes(LIMITS.smallUnpackedBytes)} for its list of sheets`);
  }
  if (part) await readXml(part, { open: (name, attributes) => checkEntries(found.get(name)?.push(attributes) ?? 0) });
  return (name) => found.get(name) ?? [];
}

/** The links from one part to others, or from the file as a whole if `from` is ''. */
async function linksOf(from: string, find: Find): Promise<Link[]> {
  const { dir, base } = posix.parse(from);
  const elements = await elementsOf(find(`${dir}/_rels/${base}.rels`), ['Relationship']);
  return elements('Relationship').map(({ Id = '', Type = '', Target = '' }) => {
    const target = Target.replaceAll('\\', '/');
    return { id: Id, type: posix.basename(Type), part: find(target.startsWith('/') ? target : `${dir}/${target}`) };
  });
}

function linked(links: Link[], wanted: string): ZipMember | undefined {
  return links.find(({ type }) => type === wanted)?.part;
}

/** The names of parts are compared without regard to case, and a link writes a space as %20. */
function keyOf(path: string): string {
  return posix.join('/', path.replaceAll('%20', ' ')).toLowerCase();
}

function notAWorkbook(members: ZipMember[]): RefusedFile {
  return new RefusedFile(
    isDocument(members)
      ? 'This is an office document, but not an XLSX workbook. Save the table as XLSX or CSV.'
      : 'This is a zip archive. Unpack it and import what it holds.',
  );
}

export async function partsOf(members: ZipMember[]): Promise<WorkbookParts> {
  const byKey = new Map(members.map((member) => [keyOf(member.name), member]));
  const find: Find = (path) => byKey.get(keyOf(path));
  const main = find('xl/workbook.xml') ?? linked(await linksOf('', find), 'officeDocument');
  if (!main || !/\.xml$/i.test(main.name)) throw notAWorkbook(members);
  const elements = await elementsOf(main, ['workbook', 'workbookPr', 'calcPr', 'sheet']);
  if (elements('workbook').length === 0) throw notAWorkbook(members);
  const links = await linksOf(main.name, find);
  const byId = new Map(links.map((link) => [link.id, link]));
  const sheets = elements('sheet').flatMap(({ name = '', state = 'visible', ...others }) => {
    const link = byId.get(Object.entries(others).find(([key]) => localName(key) === 'id')?.[1] ?? '');
    if (link && link.type !== 'worksheet') return [];
    if (!link?.part) throw new Error('one of its sheets is missing');
    return [{ name, isHidden: state !== 'visible', part: link.part }];
  });
  return {
    sheets,
    strings: linked(links, 'sharedStrings') ?? find('xl/sharedStrings.xml'),
    styles: linked(links, 'styles') ?? find('xl/styles.xml'),
    is1904: elements('workbookPr').some(({ date1904 }) => isTrue(date1904)),
    needsCalculation: elements('calcPr').some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
  };
}
