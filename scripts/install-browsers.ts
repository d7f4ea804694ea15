// Makes sure that the named engines can be started: `tsx scripts/install-browsers.ts chromium firefox webkit`.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { type EngineName, engines, findBrowser } from './browsers.js';

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

function run(command: string): boolean {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

for (const name of process.argv.slice(2) as EngineName[]) {
  const { setting, aptPackages, download } = engines[name];
  const apt = `apt-get install -y ${aptPackages}`;
  if (!findBrowser(name) && canUseApt) run(`apt-get update && ${apt}`);
  if (!findBrowser(name) && download) run(download);
  if (!findBrowser(name)) {
    const ways = [`sudo ${apt}`, ...(download ? [download] : [])]
      .map((command) => `\`${command}\``)
      .join(' or ');
    console.error(`The tests need ${name}. Run ${ways}, or set ${setting} to the path of its program.`);
    process.exitCode = 1;
  }
}
