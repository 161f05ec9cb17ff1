// Read by `npm run package`. ELECTRON_DIST names an unpacked Electron to use in place of the one that is downloaded.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: electron-builder fills in these macros itself.
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';

const electronDist = process.env.ELECTRON_DIST || undefined;

/** This fuse came in Electron 29, and setting one that the runtime lacks is an error. */
async function hasFileProtocolFuse() {
  if (!electronDist || process.platform !== 'linux') return true;
  return FuseV1Options.GrantFileProtocolExtraPrivileges in (await getCurrentFuseWire(join(electronDist, 'electron')));
}

/** The SQLite driver ships a binary for every platform; `platform` is how their names start. */
function filesFor(platform) {
  return [
    'dist/{electron,renderer}/**',
    'dist/THIRD-PARTY-LICENSES.txt',
    'samples/**',
    'LICENSE',
    // Electron brings its own Node, and the driver is not compiled again.
    '!**/node_modules/{node,node-*}{,/**}',
    '!**/node_modules/better-sqlite3/{deps,src,binding.gyp}{,/**}',
    `!**/node_modules/better-sqlite3/prebuilds/!(${platform}-*)`,
  ];
}

/** @returns {Promise<import('electron-builder').Configuration>} */
export default async function configuration() {
  return {
    // Also the app user model id, which electron/main.ts repeats. The publisher is the author in package.json.
    appId: 'app.carhireledger.desktop',
    copyright: 'MIT license',
    directories: { output: 'release' },
    icon: 'electron/icon.png',
    electronDist,
    electronLanguages: ['en-US', 'en'],
    npmRebuild: false,
    // The application never looks for updates.
    publish: null,
    asarUnpack: ['samples/**', '**/*.node'],
    artifactName: 'car-hire-ledger-${version}-${os}-${arch}.${ext}',
    fileAssociations: [{ ext: 'carhire', name: 'Car hire ledger', mimeType: 'application/x-carhire' }],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      ...((await hasFileProtocolFuse()) && { grantFileProtocolExtraPrivileges: false }),
      // Setting fuses breaks the signature without which an Apple processor will not run the program.
      resetAdHocDarwinSignature: true,
    },
    win: { files: filesFor('win32'), target: ['nsis', 'portable'] },
    nsis: {
      artifactName: 'car-hire-ledger-${version}-setup.${ext}',
      oneClick: false,
      // An upgrade or uninstall deletes the whole install folder, so it must never be one that holds ledgers.
      allowToChangeInstallationDirectory: false,
    },
    portable: {
      artifactName: 'car-hire-ledger-${version}-portable.${ext}',
      // A launch empties its folder as it starts and ends, so each needs its own. Only `true` gives that, although
      // electron-builder's documentation says `false`.
      unpackDirName: true,
    },
    mac: {
      files: filesFor('darwin'),
      target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
      category: 'public.app-category.finance',
    },
    linux: {
      files: filesFor('linux'),
      target: ['AppImage', 'tar.gz'],
      executableName: 'car-hire-ledger',
      category: 'Office',
    },
  };
}
