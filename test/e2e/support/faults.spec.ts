import { expect, test } from './index.ts';

test('an uncaught error, a policy violation and an outside request are each caught', async ({ app, page, faults }) => {
  await page.goto(app.url);
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    setTimeout(() => {
      throw new Error('planted');
    });
  });
  await expect.poll(() => faults).toHaveLength(2);
  // The same server under its other name is another origin.
  await page.goto(new URL('/', app.url.replace('127.0.0.1', 'localhost')).href);
  await page.close();
  expect(faults.splice(0)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^Page error: .*planted/),
      expect.stringMatching(/^Policy violation: script-src/),
      expect.stringMatching(/^Request to another origin: http:\/\/localhost/),
    ]),
  );
});
