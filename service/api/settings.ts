import type { Settings } from '../../core/settings.ts';
import type { Nothing } from './common.ts';

export interface SettingsReply {
  settings: Settings;
  defaults: Settings;
}

export interface SettingsCalls {
  settings: { args: Nothing; reply: SettingsReply };
  /** All of the changes or none. A setting that is not named keeps its value. */
  saveSettings: { args: { changes: Partial<Settings> }; reply: SettingsReply };
}
