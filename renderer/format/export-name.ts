const LONGEST_NAME = 120;
/** These change the order of the rows or come with every list, so they do not tell one file from another. */
const UNNAMED = ['sort', 'descending', 'compare', 'byParty', 'routine', 'offset', 'limit'];

function partOf([name, value]: [string, unknown]): string {
  if (UNNAMED.includes(name) || value === undefined || value === null || value === false) return '';
  if (value === true) return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (name === 'to') return `to-${value}`;
  if (typeof value === 'number' && name !== 'number') return `${name}-${value}`;
  return Array.isArray(value) ? 'selected' : String(value).replace(/[^\p{L}\p{N}-]/gu, '');
}

/** `payables-PVRR-2026-03-GOEM-unpriced-only`. A CSV file has only its name to say how it was filtered. */
export function exportName({ report, ...about }: { report: string }): string {
  return [report, ...Object.entries(about).map(partOf)].filter(Boolean).join('-').slice(0, LONGEST_NAME);
}
