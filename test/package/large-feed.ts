import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const digits = (value, width) => String(value).padStart(width, '0');

/**
 * Enough for the second thread to read, store and compute: 15,000 cars, each on PVRR from the 2nd at 10:40 to the 6th
 * at 14:05. That is 100 hours (§5.2.5) at $0.85, and $1,275,000.00 in all.
 */
export function writeLargeMonth(folder) {
  const messages = Array.from({ length: 150 }, (_, message) => {
    const groups = Array.from({ length: 100 }, (_, index) => `GOEM${digits(message * 100 + index + 1, 6)}`)
      .flatMap((car) => [`${car}-L-NS  PVRR380000-2603021040-A-V-A`, `${car}-E-PVRRCSXT380000-2603061405-A-V-A`])
      .map((group, index) => `*${digits(index + 1, 4)}${group}\n`);
    return `#RRDC    ${digits(message + 1, 4)}TRAIN622604080600PVRR    /\n${groups.join('')}$0200EOM\n`;
  });
  const paths = ['large-feed.txt', 'large-rates.csv'].map((name) => join(folder, name));
  writeFileSync(paths[0], messages.join(''));
  writeFileSync(paths[1], 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\n');
  return paths;
}
