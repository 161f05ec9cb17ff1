// The SQLite driver ships its binaries, and says `"gypfile": false` so that npm will not compile it. When npm installs
// from a lock file it looks for that setting there, but it drops the setting whenever it writes the file. Without it,
// npm 10 and early releases of 11 run node-gyp, which needs Python and a compiler. This puts it back.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const path = new URL('../package-lock.json', import.meta.url);

if (existsSync(path)) {
  const lock = JSON.parse(readFileSync(path, 'utf8'));
  const driver = lock.packages['node_modules/better-sqlite3'];
  if (driver.gypfile !== false) {
    driver.gypfile = false;
    writeFileSync(path, `${JSON.stringify(lock, null, 2)}\n`);
  }
}
