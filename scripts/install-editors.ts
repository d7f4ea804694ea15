// Finds the real editors that the language server is tested in, and installs one that is missing.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The last release of VS Code's server that runs on Node 20. */
const codeServerVersion = '4.100.3';

/** The script that starts VS Code as a web server. */
export function installVsCode(): string {
  const cache = fileURLToPath(
    new URL(`../node_modules/.cache/code-server-${codeServerVersion}`, import.meta.url),
  );
  const home = join(cache, 'node_modules/code-server');
  const done = join(cache, 'installed');
  if (!existsSync(done)) {
    rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    writeFileSync(join(cache, 'package.json'), '{}');
    // Its install scripts download binaries. It needs only argon2's, which can be compiled here.
    const install = 'npm install --ignore-scripts --omit=dev --no-audit --no-fund';
    run(`${install} code-server@${codeServerVersion}`, cache);
    run(install, join(home, 'lib/vscode'));
    run(install, join(home, 'lib/vscode/extensions'));
    symlinkSync('node_modules', join(home, 'lib/vscode/node_modules.asar'));
    run('npm rebuild argon2', cache, {
      npm_config_build_from_source: 'true',
      npm_config_nodedir: dirname(dirname(process.execPath)),
    });
    writeFileSync(done, '');
  }
  return join(home, 'out/node/entry.js');
}

/** The program that starts Neovim. */
export function installNeovim(): string {
  const program = process.env.NEOVIM_PATH ?? 'nvim';
  const isThere = (): boolean => spawnSync(program, ['--version']).status === 0;
  if (!isThere()) installWithApt('neovim');
  if (isThere()) return program;
  throw new Error('The tests need Neovim. Install it, or set NEOVIM_PATH to the path of its program.');
}

function installWithApt(packages: string): void {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  run(`apt-get update && apt-get install -y --no-install-recommends ${packages}`, '/', {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

function run(command: string, cwd: string, env: NodeJS.ProcessEnv = {}): void {
  // `npm run` names this repository as the place to install in.
  execSync(command, {
    cwd,
    env: { ...process.env, npm_config_local_prefix: undefined, ...env },
    stdio: 'inherit',
  });
}
