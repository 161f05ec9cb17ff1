import type { ReactNode } from 'react';
import { Page } from '../../components/layout.tsx';

export function PayScreen(): ReactNode {
  return <Page title="Pay">{null}</Page>;
}
