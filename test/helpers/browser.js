import fs from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const NO_BROWSER = 'no Chromium or Chrome on PATH, and CHROME_PATH names none';

export function findBrowser() {
  const {CHROME_PATH, PATH = ''} = process.env;
  const places = CHROME_PATH
    ? [CHROME_PATH]
    : PATH.split(path.delimiter).flatMap(folder => NAMES.map(name => path.join(folder, name)));
  return places.find(file => fs.existsSync(file));
}

export async function launchBrowser() {
  const executablePath = findBrowser();
  if (executablePath === undefined) throw new Error(`There is ${NO_BROWSER}.`);
  const {chromium} = await import('playwright-core');
  // Chromium's sandbox refuses to start as root.
  return chromium.launch({executablePath, args: process.getuid?.() === 0 ? ['--no-sandbox'] : []});
}
