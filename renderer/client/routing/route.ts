/** Filters and choices, as they appear in the address. An empty one is left out. */
export type Params = Readonly<Record<string, string | undefined>>;

export interface Route {
  screen: string;
  params: Params;
}

/** Reads `#/payables?month=2026-03&party=GOEM`. */
export function parseRoute(hash: string): Route {
  const [, screen = '', query = ''] = /^#\/([^?]*)\??(.*)$/.exec(hash) ?? [];
  return { screen, params: Object.fromEntries([...new URLSearchParams(query)].filter(([, value]) => value)) };
}

export function formatRoute({ screen, params }: Route): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) if (value) query.set(name, value);
  const text = query.toString();
  return text ? `#/${screen}?${text}` : `#/${screen}`;
}

/** The value if it is one of the choices: an address can hold anything. */
export function oneOf<Choice extends string>(
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  return choices.find((choice) => choice === value);
}
