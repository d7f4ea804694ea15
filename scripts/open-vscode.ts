// Real VS Code, served on this machine and shown in Chromium, with the packed extension installed.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { launchChromium } from './browsers.js';
import { installVsCode } from './install-editors.js';

const vsix = fileURLToPath(new URL('../editors/vscode/gridwright.vsix', import.meta.url));

const restrictedMode = '[id="status.workspaceTrust"]';

const quietSettings = {
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
  'editor.wordBasedSuggestions': 'off',
  'files.autoSave': 'off',
  'workbench.editor.enablePreview': false,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'extensions.ignoreRecommendations': true,
  'security.workspace.trust.startupPrompt': 'never',
};

export interface VsCode {
  readonly page: Page;
  readonly close: () => Promise<void>;
}

/** Opens a folder, which is not trusted yet. */
export async function openVsCode(folder: string, settings: object = {}): Promise<VsCode> {
  const home = mkdtempSync(join(tmpdir(), 'gridwright-vscode-'));
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...quietSettings, ...settings }));
  const args = [
    installVsCode(),
    '--config',
    'config.yaml',
    '--user-data-dir',
    'data',
    '--extensions-dir',
    'extensions',
  ];
  // With no gallery, it asks no other host.
  const options = {
    cwd: home,
    env: { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home, XDG_CONFIG_HOME: home },
  };
  await promisify(execFile)(process.execPath, [...args, '--install-extension', vsix], options);

  const browser = await launchChromium();
  const flags = '--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check'.split(' ');
  // In a process group of its own, so that its extension hosts and their servers end with it.
  const server = spawn(process.execPath, [...args, ...flags], {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  const close = async (): Promise<void> => {
    await browser.close();
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const address = await new Promise<string>((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (data) => {
        output += data;
        const [found] = /http:\/\/127\.0\.0\.1:[1-9]\d*\//.exec(output) ?? [];
        if (found) resolve(found);
      });
      exited.then(() => reject(new Error(`VS Code did not start:\n${output}`)));
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
    page.setDefaultTimeout(90_000);
    await page.route(
      (url) => url.protocol.startsWith('http') && !url.href.startsWith(address),
      (route) => route.abort(),
    );
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await page.locator(restrictedMode).waitFor();
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Types into the box of Ctrl+P, and takes the entry that has `label`: `'>Trust'` is a command, and `':3:7'` a place. */
export async function pick(page: Page, typed: string, label = typed.replace(/^>/, '')): Promise<void> {
  // While VS Code starts, a command may not be there yet, or something may take the focus and close the box.
  const patience = { timeout: 10_000 };
  for (let triesLeft = 8; ; triesLeft--) {
    try {
      await page.keyboard.press('ControlOrMeta+P');
      await page.locator('.quick-input-box input').fill(typed, patience);
      return await page
        .locator('.quick-input-list .monaco-list-row', { hasText: label })
        .first()
        .click(patience);
    } catch (error) {
      if (!triesLeft) throw error;
      await page.keyboard.press('Escape');
    }
  }
}

/** Trusts the folder, as a user does. */
export async function trust(page: Page): Promise<void> {
  await page.locator(restrictedMode).click();
  await page.getByRole('button', { name: /^Trust(?:,|$)/ }).click();
  await page.locator(restrictedMode).waitFor({ state: 'detached' });
}
