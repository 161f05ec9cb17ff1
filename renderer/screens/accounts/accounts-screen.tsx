import type { ReactNode } from 'react';
import { Page } from '../../components/layout.tsx';

export function AccountsScreen(): ReactNode {
  return <Page title="Accounts">{null}</Page>;
}
