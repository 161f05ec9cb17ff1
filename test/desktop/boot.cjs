// Starts the application in CARHIRE_APPLICATION with scripted dialogs, which no test can click.
const { join } = require('node:path');
const { app, dialog } = require('electron');

// Playwright reaches Electron through this, and Node before 20.16 lacks it.
process.getBuiltinModule ??= require;

/** `answers` are paths and button labels, taken in order; with none left, a dialog is dismissed. */
const script = { answers: [], shown: [] };
globalThis.dialogScript = script;

dialog.showOpenDialog = async () => ({ filePaths: [script.answers.shift() ?? []].flat() });
dialog.showSaveDialog = async () => {
  const filePath = script.answers.shift() ?? '';
  return { canceled: !filePath, filePath };
};
dialog.showMessageBox = async (_window, { message, detail, buttons = [], cancelId = 0 }) => {
  script.shown.push(`${message} ${detail}`);
  return { response: buttons.includes(script.answers[0]) ? buttons.indexOf(script.answers.shift()) : cancelId };
};

const root = process.env.CARHIRE_APPLICATION;
app.setAppPath(root);
require(join(root, require(join(root, 'package.json')).main));
