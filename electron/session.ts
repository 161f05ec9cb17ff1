import { readFile } from 'node:fs/promises';
import { protocol, session } from 'electron';
import { getMimeType } from 'hono/utils/mime';
import { SECURITY_HEADERS } from '../service/api/transport.ts';
import { isPageUrl, PAGE_SCHEME, pageFile } from './page.ts';

/** The page has a scheme of its own because a `file:` page may read any file. Must run before Electron is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: PAGE_SCHEME, privileges: { standard: true, secure: true } }]);
}

async function answer(url: string, windowPath: string): Promise<Response> {
  const path = pageFile(url, windowPath);
  const content = path && (await readFile(path).catch(() => null));
  if (!content) return new Response('Not found', { status: 404, headers: SECURITY_HEADERS });
  const type = getMimeType(path) ?? 'application/octet-stream';
  return new Response(content, { headers: { ...SECURITY_HEADERS, 'Content-Type': type } });
}

/** Serves the built window, and shuts it off from the network and the computer's devices. */
export function prepareSession(windowPath: string): void {
  const { defaultSession } = session;
  protocol.handle(PAGE_SCHEME, (request) => answer(request.url, windowPath));
  defaultSession.webRequest.onBeforeRequest({ urls: ['*://*/*', 'ws://*/*', 'wss://*/*'] }, (_details, decide) =>
    decide({ cancel: true }),
  );
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  defaultSession.setPermissionRequestHandler((contents, permission, decide) =>
    decide(isAllowed(permission) && isPageUrl(contents.getURL())),
  );
  // The spell checker downloads its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
