/** What operating systems and Office leave in folders: hidden files, thumbnails, lock files and resource forks. */
export function isClutter(name: string): boolean {
  return /^(?:\.(?!\.?$)|~\$|(?:thumbs\.db|desktop\.ini|__macosx)$)/i.test(name);
}
