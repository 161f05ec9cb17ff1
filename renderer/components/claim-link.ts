import { hrefTo } from '../client/routing/navigation.ts';

/** A claim received, chosen among the claims on its car, whether or not it is answered. */
export function claimHref({ id, car }: { id: string; car: string }): string {
  return hrefTo('claims', { status: 'all', search: car, chosen: id });
}
