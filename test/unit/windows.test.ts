import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { loadOnWindows } from '../support/windows.js';

const modules = [
  'cli/commands/index',
  'cli/parse-arguments',
  'node/check/exclude-globs',
  'node/files/folders',
  'node/files/input-error',
  'node/files/sources',
  'node/project/find-config',
  'node/project/stylesheets',
  'node/project/vite-project',
];
const windows = await loadOnWindows(modules.map((name) => `export * from './${name}.js';`).join('\n'), {
  cwd: 'c:\\site',
  files: ['C:\\site\\.git', 'C:\\site\\package-lock.json', 'C:\\site\\grid.config.ts', "C:\\site\\'90s"],
});

describe('single quotes, which cmd leaves in', () => {
  test.each([
    [". --ignore 'vendor/**'", ['.'], ['vendor/**']],
    [". --ignore='vendor/**' --ignore 'a'", ['.'], ['vendor/**', 'a']],
    [
      "'**/*.html' '!old pages/**' --ignore 'my old site/*'",
      ['**/*.html', '!old pages/**'],
      ['my old site/*'],
    ],
    ["o'brien.html 'tis --ignore x", ["o'brien.html", "'tis"], ['x']],
    ["'90s users' --ignore x", ["'90s", "users'"], ['x']],
  ])('check %s', (line, paths, ignore) => {
    const invocation = windows.parseArguments(line.split(' '), windows.commands.check);
    expect(invocation).toMatchObject({ paths, lists: { ignore } });
  });

  test('do not let --fix into a folder that is ignored', async () => {
    const old = '<p class="col-xs-6">';
    const project = createProject({ 'a.html': old, 'theirs/b.html': old });
    await project.run('check', '--fix', '.', '--ignore', "'theirs/**'");
    expect([project.read('a.html'), project.read('theirs/b.html')]).toEqual(['<p class="col-6">', old]);
  });
});

test('c:\\ and C:\\ are one project', () => {
  const { findConfig, searchFrom, Sources, createInstallRootTest, showPath } = windows;
  for (const folder of ['c:\\site', 'C:\\site', 'c:/site']) {
    expect(findConfig([folder], new Sources())).toBe('C:\\site\\grid.config.ts');
    expect(searchFrom(`${folder}\\app`).folders).toEqual(['C:\\site\\app', 'C:\\site']);
    expect(createInstallRootTest()(`${folder}\\a.css`)).toBe(true);
    expect(showPath(`${folder}\\src\\a.css`)).toBe('src/a.css');
  }
});

test('no relative path leads from one drive to another', () => {
  const { rebase, showPath, excludeGlobs } = windows;
  expect(rebase('./logo.svg#a', 'D:\\temp\\a.css', 'C:\\site\\b.css')).toBe('D:/temp/logo.svg#a');
  expect(rebase('./logo.svg', 'c:\\site\\parts\\a.css', 'C:\\site\\b.css')).toBe('./parts/logo.svg');
  expect(showPath('D:\\temp\\a.css')).toBe('D:\\temp\\a.css');

  const isExcluded = excludeGlobs(['D:\\temp\\old', '*.njk', '/temp/new'], 'C:\\site');
  const paths = [
    'D:\\temp\\old\\a.html',
    'd:\\temp\\old\\a.html',
    'D:\\temp\\a.njk',
    'D:\\temp\\a.html',
    'C:\\site\\temp\\old\\a.html',
  ];
  expect(paths.map((path) => isExcluded(path, false))).toEqual([true, true, true, false, false]);
});
