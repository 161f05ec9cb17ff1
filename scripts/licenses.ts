import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENSE_FILE = /^(?:licen[cs]e|copying|notice)/i;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENSE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Bundling drops the libraries' license files, which must go with every copy. This plugin collects them. */
export function licenseCollector(): {
  plugin: { name: string; transform(code: string, id: string): void };
  /** For a file that is bundled without being imported. */
  add(path: string): void;
  text(): string;
} {
  const folders = new Set<string>();
  const add = (path: string): void => {
    const folder = PACKAGE_FOLDER.exec(path)?.[0];
    if (folder) folders.add(folder);
  };
  return {
    plugin: { name: 'licenses', transform: (_code: string, id: string): void => add(id) },
    add,
    text: () => `${[...new Set([...folders].map(noticeOf))].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  };
}
