import type { BrowserContext } from '@playwright/test';

/** Collects what must never happen in the window: an uncaught error, a breach of its policy, an outside request. */
export async function watchForFaults(context: BrowserContext, origin: string): Promise<string[]> {
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(`Page error: ${error.error().stack || error.error().message}`));
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) faults.push(`Request to another origin: ${url}`);
  });
  await context.exposeFunction('reportViolation', (what: string) => faults.push(`Policy violation: ${what}`));
  await context.addInitScript(
    `addEventListener('securitypolicyviolation', (event) =>
      reportViolation(event.effectiveDirective + ' blocked ' + event.blockedURI))`,
  );
  return faults;
}
