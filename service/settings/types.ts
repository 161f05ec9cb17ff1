import type { Settings } from '../../core/common/settings.ts';
import type { Nothing } from '../runtime/types.ts';

export type SettingChanges = Partial<Settings> & { road?: string };

export interface SettingsReply {
  /** `road` is null until one is chosen. */
  settings: Settings & { road: string | null };
  defaults: Settings;
}

export interface SettingsCalls {
  settings: { args: Nothing; reply: SettingsReply };
  /** All of the changes or none. A setting that is not named keeps its value. */
  saveSettings: { args: { changes: SettingChanges }; reply: SettingsReply };
}
