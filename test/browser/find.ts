import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = {
  darwin: ['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  win32: ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
};
/** Each system's manager of packages, and what installs a browser with it. */
const INSTALLS = {
  'apt-get': 'apt-get update && apt-get install -y chromium',
  dnf: 'dnf install -y chromium',
  apk: 'apk add chromium',
  pacman: 'pacman -S --noconfirm chromium',
  brew: 'brew install --cask google-chrome',
};

const onPath = (name, env) =>
  (env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The one that `SOFFIT_BROWSER` names, or else the Chrome or Chromium that is installed. */
export function findBrowser(env = process.env) {
  if (env.SOFFIT_BROWSER) return existsSync(env.SOFFIT_BROWSER) ? env.SOFFIT_BROWSER : onPath(env.SOFFIT_BROWSER, env);
  return NAMES.map((name) => onPath(name, env)).find(Boolean) ?? USUAL_PLACES[process.platform]?.find(existsSync);
}

/** It needs root, unless it is Homebrew's. */
export const installCommand = (env = process.env) => Object.entries(INSTALLS).find(([name]) => onPath(name, env))?.[1];

export function howToGetOne(env = process.env) {
  if (env.SOFFIT_BROWSER) return `SOFFIT_BROWSER names ${env.SOFFIT_BROWSER}, which is not there.`;
  const command = installCommand(env)?.replace(/(^|&& )(?!brew)/g, '$1sudo ');
  const how = command ? `Run "${command}"` : 'Install Google Chrome';
  return `The browser tests need Chrome or Chromium. ${how}, or set SOFFIT_BROWSER to its path.`;
}
