/** `overpaid recover GOEM 10 850`: each finding's kind, direction, counterparty, hours and cents. */
export function brief(findings) {
  return findings.map(
    ({ kind, direction, counterparty, hours, cents, unconfirmed }) =>
      `${kind} ${direction} ${counterparty} ${hours} ${cents}${unconfirmed ? ' unconfirmed' : ''}`,
  );
}
