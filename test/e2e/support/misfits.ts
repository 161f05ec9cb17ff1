/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/**
 * What is wrong with the layout of the page, or of its open dialog. This runs in the browser, so it stands alone.
 * `wideTables` are the labels of tables that may scroll sideways.
 */
export function misfits(wideTables: string[]): string[] {
  const LEAST_MAIN_COLUMN = 100;
  const root = document.querySelector('[role="dialog"]') ?? document.body;
  const found = new Set<string>();
  const say = (what: string, element: Element) => {
    const name = element.getAttribute('aria-label') ?? element.textContent?.slice(0, 40);
    found.add(`${what}: ${element.localName}.${element.classList[0] ?? ''} "${name}"`);
  };
  const box = (element: Element) => element.getBoundingClientRect();
  const all = (selector: string) =>
    [...root.querySelectorAll(selector)].filter(
      (one) =>
        box(one).width > 1 && one.checkVisibility({ visibilityProperty: true }) && !one.closest('.visually-hidden'),
    );
  const excess = (element: Element) => element.scrollWidth - element.clientWidth;
  const overflowOf = (element: Element) => getComputedStyle(element).overflowX;
  const frameOf = (element: Element): Element => {
    const parent = element.parentElement ?? document.documentElement;
    return parent === document.documentElement || overflowOf(parent) !== 'visible' ? parent : frameOf(parent);
  };

  if (excess(document.documentElement) > 0) found.add('The window scrolls sideways');
  for (const element of [root, ...all('*')].filter((one) => excess(one) > 1 && overflowOf(one) !== 'visible')) {
    const label = element.querySelector(':scope > table')?.getAttribute('aria-label') ?? '';
    const isRaw =
      element.matches('pre, .raw-record, input, textarea, select') || element.querySelector(':scope > * > pre');
    if (overflowOf(element) === 'auto' && !isRaw && !wideTables.some((wide) => new RegExp(wide).test(label)))
      say(`Scrolls sideways by ${excess(element)} px (${label})`, element);
    if (overflowOf(element) !== 'auto' && /^[−+$\d,.\s]+$/.test(element.textContent ?? ''))
      say('Figure cut off', element);
  }
  for (const heading of all('th.cell-prose')) if (box(heading).width < LEAST_MAIN_COLUMN) say('Crushed', heading);

  // The marks of a chart are controls too, but they overlap and run off its edges by design.
  const controls = all('button, a, input, select, textarea, h1, dd, .badge').filter(
    (one) =>
      !one.closest('svg, .cell-prose, .clipped') &&
      (!one.closest('.time-chart') || one.closest('.panel-heading')) &&
      getComputedStyle(one).position !== 'absolute',
  );
  for (const control of controls) {
    const frame = frameOf(control);
    const isOutside = box(control).right > box(frame).right + 1 || box(control).left < box(frame).left - 1;
    if (isOutside && overflowOf(frame) !== 'auto') say('Clipped', control);
    const spills = excess(control) > 1 || control.scrollHeight > control.clientHeight + 4;
    if (control.matches('.button, dd') && control.clientWidth > 0 && spills) say('Too small for its text', control);
  }
  const blocks = controls.filter((one) => getComputedStyle(one).display !== 'inline' && !one.closest('table'));
  for (const [index, one] of blocks.entries()) {
    for (const other of blocks.slice(index + 1)) {
      const [a, b] = [box(one), box(other)];
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 2 && down > 2 && !one.contains(other) && frameOf(one) === frameOf(other))
        say(`Overlaps "${other.textContent}"`, one);
    }
  }
  for (const part of all('nav.side > *')) if (box(part).bottom > innerHeight) say('Below the window', part);
  if (root !== document.body && (box(root).top < 0 || box(root).bottom > innerHeight)) say('Too tall', root);
  return [...found];
}

/** The ISO dates and months that a person can see, apart from raw records, quotations, file names and ids. */
export function isoDates(): string[] {
  const texts = [...document.body.querySelectorAll('*')]
    .filter((element) => !element.closest('[translate="no"], bdi, code, pre, q, textarea, script'))
    .flatMap((element) => [
      element.getAttribute('title'),
      element.getAttribute('aria-label'),
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : null)),
    ]);
  const iso = /(?:^|[\s(])20\d\d-\d\d(?:-\d\d)?(?:T\d|[.,:;)]*(?:\s|$))/;
  return texts.flatMap((text) => (text && iso.test(text.replace(/"[^"]*"|“[^”]*”/g, '')) ? [`ISO date: ${text}`] : []));
}
