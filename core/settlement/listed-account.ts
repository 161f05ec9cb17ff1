/** An account is listed once it has a month of hire, or a reclaim or claim that is outstanding. */
export function isListedAccount(account: {
  months: readonly unknown[];
  outstandingCents: number;
  unansweredCents: number;
  agreedCents: number;
}): boolean {
  return account.months.length > 0 || account.outstandingCents > 0 || account.unansweredCents + account.agreedCents > 0;
}
