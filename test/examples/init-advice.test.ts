// What `init` says of formatters and linters, followed to the letter with the real tools.
import { expect, test } from 'vitest';
import { attemptShell, installProject, useTarball } from '../support/project.js';

const packed = useTarball();

const styles = `@gridwright;

.cards {
  @grid row g-3;

  color: red;
}

@media (--tablet) {
  .card {
    @grid col-8 offset-2;
  }
}
`;

/** For each tool: its command, the file that takes the advice, and that file with and without it. */
const tools = {
  Prettier: ['prettier --check generated styles.css', '.prettierignore', (text) => text],
  stylelint: [
    'stylelint styles.css',
    '.stylelintrc.json',
    (text) => `{ "extends": "stylelint-config-standard", "rules": { ${text} } }`,
  ],
  Biome: ['biome lint styles.css', 'biome.json', (text) => `{ "linter": { "rules": { ${text} } } }`],
  ESLint: [
    'eslint styles.css',
    'eslint.config.js',
    (text) => `import css from '@eslint/css';
      export default [{ files: ['*.css'], language: 'css/css', ...css.configs.recommended, ${text} }];`,
  ],
};

async function expectAdviceToHelp(project, said, name, [command, file, config]) {
  const advice = new RegExp(`^${name} .*\\n  (.*)`, 'm').exec(said)[1];
  const run = () => attemptShell(`npx ${command}`, project.folder);
  project.write(file, config(''));
  const { code, stdout, stderr } = await run();
  expect([code > 0, stdout + stderr], `${name} before`).toEqual([
    true,
    expect.stringMatching(/@grid|generated.grid/),
  ]);
  project.write(file, config(advice));
  expect(await run(), `${name} after`).toMatchObject({ code: 0 });
}

test('each tool complains before the advice is taken, and not after', { timeout: 600_000 }, async () => {
  const project = await installProject(
    packed,
    'prettier@3 stylelint@17 stylelint-config-standard@40 @biomejs/biome@2 eslint@9 @eslint/css@2',
    { 'styles.css': styles, 'styles.scss': styles },
  );
  const said = await project.shell('npx gridwright init && npx gridwright build');
  for (const [name, tool] of Object.entries(tools)) await expectAdviceToHelp(project, said, name, tool);

  await project.shell('npm install --prefer-offline stylelint-config-standard-scss@17');
  const saidOfSass = await project.shell('npx gridwright init --config second.config.ts');
  await expectAdviceToHelp(project, saidOfSass, 'stylelint', [
    'stylelint styles.css styles.scss',
    '.stylelintrc.json',
    (text) => `{ "extends": "stylelint-config-standard-scss", "rules": { ${text} } }`,
  ]);
});
