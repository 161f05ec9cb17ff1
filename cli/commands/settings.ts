import type { SettingsReply } from '../../service/api/index.ts';
import { parseAssignments, SETTING_GUIDES } from '../../service/settings/assignments.ts';
import type { Commands } from '../command-set.ts';
import { printTable } from '../output.ts';

/** A value as `--set` takes it. */
function typed(value: unknown): string {
  return (Array.isArray(value) ? value.join(',') : String(value ?? '')) || '(not set)';
}

function printSettings({ settings, defaults }: SettingsReply): void {
  const rows = SETTING_GUIDES.map(({ name, label, unit }) => {
    const [value, byDefault] = [typed(settings[name]), typed(defaults[name])];
    const inUnit = ['day', 'hour', 'cent'].includes(unit) ? ` (${unit}s)` : '';
    return [name, `${label}${inUnit}`, value === byDefault ? value : `${value} (default: ${byDefault})`];
  });
  printTable(['Name', 'Setting', 'Value'], [['road', 'The ledger’s road', typed(settings.road)], ...rows]);
}

export function addSettingsCommand(commands: Commands): void {
  commands
    .add('settings', "list the ledger's settings, or change them")
    .option(
      '--set <NAME=VALUE>',
      'change a setting; repeat it to change several at once',
      (assignment: string, earlier: string[] = []) => [...earlier, assignment],
    )
    .action(({ set }: { set?: string[] }) => {
      if (!set) return commands.answer('settings', {}, printSettings);
      return commands.answer('saveSettings', { changes: parseAssignments(set) }, printSettings);
    });
}
