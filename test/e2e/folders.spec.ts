import { chooseFolder, dropFolder, expectFolderImport } from './support/folders.ts';
import { test } from './support/index.ts';

for (const [how, handOver] of Object.entries({ dropped: dropFolder, chosen: chooseFolder })) {
  test(`a ${how} folder is imported without its clutter`, async ({ page, app }) => {
    await page.goto(app.url);
    await expectFolderImport(page, app.folder, handOver);
  });
}
