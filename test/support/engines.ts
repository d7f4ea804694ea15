// One way to run a function in a blank page of Chromium, Firefox or WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { findBrowser, launchChromium } from '../../scripts/browsers.js';

function requireBrowser(name) {
  const path = findBrowser(name);
  if (!path) throw new Error(`${name} is missing. Run \`npm run test:engines\`, which installs it.`);
  return path;
}

async function fromBrowser(browser) {
  const page = await browser.newPage();
  return { evaluate: (code) => page.evaluate(code), close: () => browser.close() };
}

async function firefox() {
  const { launch } = await import('puppeteer-core');
  const extraPrefsFirefox = {
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'toolkit.telemetry.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'app.update.enabled': false,
  };
  return fromBrowser(
    await launch({ browser: 'firefox', executablePath: requireBrowser('firefox'), extraPrefsFirefox }),
  );
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit() {
  const program = requireBrowser('webkit');
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${`${display}`.trim()}` };
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  await vi.waitFor(() => send('GET', '/status'), { timeout: 30_000 });
  const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
  await send('POST', `${session}/url`, { url: 'about:blank' });
  return {
    evaluate: (code) => send('POST', `${session}/execute/sync`, { script: `return ${code}`, args: [] }),
    close: () =>
      send('DELETE', session).finally(() => {
        driver.kill();
        screen.kill();
      }),
  };
}

export const startEngine = (name) =>
  ({ chromium: async () => fromBrowser(await launchChromium()), firefox, webkit })[name]();
