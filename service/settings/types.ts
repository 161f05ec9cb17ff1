import type { Settings } from '../../core/common/settings.ts';

export type SettingChanges = Partial<Settings> & { road?: string };

export interface SettingsReply {
  /** `road` is null until one is chosen. */
  settings: Settings & { road: string | null };
  defaults: Settings;
}
