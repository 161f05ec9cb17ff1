// Checks the installers' options without building one, which takes Windows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import configuration from '../../electron-builder.config.js';
import { ROOT } from '../support/scratch.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const validate = (options) => validateConfiguration(options, { isEnabled: false });
const config = await configuration();

test("the options fit electron-builder's schema, which refuses a misspelled one", async () => {
  await validate(config);
  await expect(validate({ ...config, portable: { unpackDirname: true } })).rejects.toThrow('portable');
});

test('each launch of the portable program unpacks into a folder of its own', () => {
  expect(config.portable.unpackDirName).toBe(true);
  // The option's documentation asks for `false`. If a new electron-builder changes this rule, choose the value again.
  expect(read('node_modules/app-builder-lib/out/targets/nsis/NsisTarget.js')).toMatch(
    /if \(typeof unpackDirName === "string" \|\| !unpackDirName\) \{\s+defines\.UNPACK_DIR_NAME =/,
  );
});

test('the installer offers no choice of folder, and the uninstaller keeps the user’s data', () => {
  expect(config.nsis.allowToChangeInstallationDirectory).toBeFalsy();
  expect(config.nsis.deleteAppDataOnUninstall).toBeFalsy();
});

test('the publisher is the project', () => {
  const { author, productName } = JSON.parse(read('package.json'));
  expect(author).toBe(productName);
});

test('the window has the id that the installer gives its shortcuts', () => {
  expect(read('electron/main.ts')).toContain(`app.setAppUserModelId('${config.appId}')`);
});
