import { addressLines, listed } from '../../core/common/words.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { MissingDetails } from './types.ts';

/** A road as a letter names it. */
export interface Correspondent {
  mark: string;
  name: string | null;
  address: string[];
  contact: string[];
  email: string | null;
  remitTo: string[];
}

export function addressee(ledger: Ledger, mark: string): Correspondent {
  const row = ledger.reference().parties.get(mark);
  return {
    mark,
    name: row?.name ?? null,
    address: addressLines(row?.address),
    contact: addressLines(row?.contact),
    email: row?.email ?? null,
    remitTo: addressLines(row?.remitTo),
  };
}

/** The road's own row of the parties table. Settings supply what it lacks. */
export function sender(ledger: Ledger, road: string): Correspondent {
  const row = addressee(ledger, road);
  const { roadName, roadAddress, roadContact, roadRemitTo } = ledger.reference().settings;
  const either = (lines: string[], setting: string | null): string[] =>
    lines.length > 0 ? lines : addressLines(setting);
  return {
    ...row,
    name: row.name ?? roadName,
    address: either(row.address, roadAddress),
    contact: either(row.contact, roadContact),
    remitTo: either(row.remitTo, roadRemitTo),
  };
}

/** `Pine Valley Railroad (PVRR)` */
export function fullName({ name, mark }: Correspondent): string {
  return name && name !== mark ? `${name} (${mark})` : mark;
}

/** What letters from `road` to `marks` would lack. Only a letter that asks for a payment needs a remit-to address. */
export function missingDetails(
  ledger: Ledger,
  road: string,
  marks: readonly string[],
  asksPayment: boolean,
): MissingDetails[] {
  if (marks.length === 0) return [];
  const parties = [sender(ledger, road), ...[...new Set(marks)].map((mark) => addressee(ledger, mark))];
  return parties.flatMap(({ mark, name, address, remitTo }, index) => {
    const isOurs = index === 0;
    const missing: MissingDetails['missing'] = [];
    if (!name) missing.push('name');
    if (address.length === 0) missing.push('address');
    if (isOurs && asksPayment && remitTo.length === 0) missing.push('remit-to');
    const warning = `${isOurs ? `Your road, ${mark},` : mark} has no ${listed(missing, 'or')} in the parties table.`;
    return missing.length > 0 ? [{ mark, isOurs, missing, warning }] : [];
  });
}
