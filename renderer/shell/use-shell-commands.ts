import { useEffect } from 'react';
import type { LedgerStatus } from '../../service/api/index.ts';
import { client } from '../client/index.ts';
import { go, hrefTo } from '../client/routing/navigation.ts';
import { openSearch } from '../client/search.ts';
import { useCommand } from '../client/use-command.ts';
import { startImport } from '../components/importing/import-run.ts';
import { toast } from '../components/toast.tsx';
import { SCREENS } from '../screens/index.ts';
import { setTheme, useTheme } from './theme.ts';

/** Nothing on the page applies to another ledger, not even the month in its address. */
function startOver(): void {
  go('#/month', { replace: true });
  location.reload();
}

/** Answers the desktop's menus, and keeps its View menu in step. */
export function useShellCommands({ sample }: LedgerStatus): void {
  const theme = useTheme();
  useEffect(() => client.setViewMenu({ screens: SCREENS, theme }), [theme]);
  useCommand('go', ({ screen }) => go(hrefTo(screen)));
  useCommand('theme', (command) => setTheme(command.theme));
  useCommand('find-car', openSearch);
  useCommand('import', ({ files }) =>
    sample ? toast({ text: 'Go back to your own ledger to import files.', failed: true }) : startImport(files),
  );
  useCommand('ledger-changed', startOver);
  useCommand('service-restarted', () => location.reload());
}
