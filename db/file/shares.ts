import { spawnSync } from 'node:child_process';
import { realpathSync, statfsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Linux's numbers for NFS, SMB, CIFS, SMB2, AFS (two), Ceph, Coda and NetWare. */
const NETWORK_TYPES = new Set([
  0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x6b414653, 0x00c36400, 0x73757245, 0x564c,
]);
const UNC_PATH = /^\\\\(?:[?.]\\UNC\\|[^?.])/i;
/** Where GNOME's file manager mounts a share. */
const GVFS_PATH = /\/\.?gvfs\/[\w-]+:/;

/** With links followed. On Windows, a mapped drive becomes its share's name. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

export function isShareName(path: string): boolean {
  return UNC_PATH.test(path) || GVFS_PATH.test(path);
}

/** `mounts` is what macOS's `mount` prints. Its statfs numbers differ from one computer to the next. */
export function isUnderNetworkMount(path: string, mounts: string): boolean {
  const found = mounts.matchAll(/ on (\/.*) \((?:smbfs|nfs|afpfs|webdav)[,)]/g);
  return [...found].some(([, folder]) => path.startsWith(`${folder}/`));
}

export function isOnShare(path: string): boolean {
  const realPath = realPathOf(path);
  if (isShareName(realPath)) return true;
  if (process.platform === 'darwin')
    return isUnderNetworkMount(realPath, spawnSync('/sbin/mount', { encoding: 'utf8' }).stdout ?? '');
  try {
    return NETWORK_TYPES.has(statfsSync(dirname(realPath)).type >>> 0);
  } catch {
    return false;
  }
}
