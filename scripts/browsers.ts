import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export type EngineName = 'chromium' | 'firefox' | 'webkit';

interface Engine {
  /** The environment variable that names its program. */
  readonly setting: string;
  /** Names to look for on the PATH, and full paths. */
  readonly programs: readonly string[];
  readonly aptPackages: string;
  readonly download?: string;
}

export const engines: Record<EngineName, Engine> = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    programs: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    ],
    aptPackages: 'chromium',
    download: 'npx playwright-core install chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    programs: [
      'firefox-esr',
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    aptPackages: 'firefox-esr',
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    programs: ['WebKitWebDriver'],
    aptPackages: 'webkit2gtk-driver xvfb',
  },
};

/** The path of an engine's program, if it is installed. */
export function findBrowser(name: EngineName): string | undefined {
  const { setting, programs } = engines[name];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is set to ${chosen}, which does not exist.`);
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const places = programs.flatMap((program) =>
    /[\\/]/.test(program) ? program : folders.map((folder) => join(folder, program)),
  );
  return chosen || places.find(existsSync);
}

/** Keeps Chromium from calling home, which a closed network would only slow down. */
export function launchChromium(options: { scrollbars?: boolean } = {}): ReturnType<typeof chromium.launch> {
  const executablePath = findBrowser('chromium');
  if (!executablePath) throw new Error('Chromium is missing. Run `npm test`, which installs it.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
    ignoreDefaultArgs: options.scrollbars ? ['--hide-scrollbars'] : [],
  });
}
