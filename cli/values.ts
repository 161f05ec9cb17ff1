import { InvalidArgumentError } from 'commander';
import { centsIn } from '../service/words.ts';

/** Gives cents. */
export function dollarsOption(typed: string): number {
  const cents = centsIn(typed);
  if (cents === null) throw new InvalidArgumentError('Give dollars and cents, as in 1234.50.');
  return cents;
}

export function numberArgument(typed: string): number {
  if (!/^[1-9]\d{0,14}$/.test(typed)) throw new InvalidArgumentError('Give a whole number, as in 3.');
  return Number(typed);
}
