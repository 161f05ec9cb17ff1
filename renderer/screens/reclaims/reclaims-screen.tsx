import './reclaims.css';
import type { ReactNode } from 'react';
import { useRoute } from '../../client/routing/navigation.ts';
import { ReclaimList } from './reclaim-list.tsx';
import { ReclaimPage } from './reclaim-page.tsx';

export function ReclaimsScreen(): ReactNode {
  const { number = '' } = useRoute().params;
  return /^[1-9]\d{0,8}$/.test(number) ? <ReclaimPage key={number} number={Number(number)} /> : <ReclaimList />;
}
