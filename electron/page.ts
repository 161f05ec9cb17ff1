import { join, sep } from 'node:path';

export const PAGE_SCHEME = 'app';
export const PAGE_URL = `${PAGE_SCHEME}://carhire/`;

export function isPageUrl(url: string): boolean {
  return url.startsWith(PAGE_URL);
}

/** The file of the built window that an address names; null for an address outside it. */
export function pageFile(url: string, windowPath: string): string | null {
  if (!isPageUrl(url)) return null;
  try {
    const { pathname } = new URL(url);
    const path = join(windowPath, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    return path.startsWith(join(windowPath, sep)) ? path : null;
  } catch {
    return null;
  }
}
