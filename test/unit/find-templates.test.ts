import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { relative, sep } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { resolveGrid } from '../../src/core/config/resolve-grid.js';
import { findTemplates } from '../../src/node/check/find-templates.js';
import { runs } from '../support/configs.js';
import { createProject } from '../support/project.js';

/** A project of empty files, as the working folder. */
function enter(names, files = {}) {
  const project = createProject({ ...Object.fromEntries(names.map((name) => [name, ''])), ...files }, []);
  const before = process.cwd();
  process.chdir(project.folder);
  onTestFinished(() => process.chdir(before));
  const find = (paths, globs = [], config = {}, configFile = undefined) =>
    findTemplates([paths].flat(), globs, { ...resolveGrid(config), configFile }).map((file) =>
      relative(project.folder, file).replaceAll(sep, '/'),
    );
  return { ...project, find };
}

test.each([
  ['app/**/(shop)/**/*.html', ['app/a/(shop)/b/page.html']],
  ['**/(shop)/**/*.html', ['app/a/(shop)/b/page.html']],
  ['app/*/{(shop),(.)photo}/**/*.html', ['app/a/(.)photo/page.html', 'app/a/(shop)/b/page.html']],
  ['app/**/[...slug]/*.html', ['app/a/[...slug]/page.html']],
  ['app/**/[[post-id]]/*.html', ['app/a/[[post-id]]/page.html']],
  ['**/page (2).html', ['app/page (2).html']],
  ['app/*/@(shop|cart)/*.html', ['app/a/shop/page.html']],
  ['app/[a-c]/(shop|cart)/*.html', ['app/a/shop/page.html']],
  ['**/.config/*.html', ['app/.config/page.html']],
])('brackets in %s are part of a name, or a pattern', (glob, found) => {
  const folders = ['(shop)/b', 'shop', '(.)photo', '[...slug]', '[[post-id]]', '../.config'];
  const { find } = enter([...folders.map((folder) => `app/a/${folder}/page.html`), 'app/page (2).html']);
  expect(find(glob)).toEqual(found);
});

describe('globs leave files out', () => {
  const all = ['a.html', 'site/[id]/b.vue', 'site/c.html', 'vendor/deep/d.html'];
  test.each([
    ['vendor/**', [3]],
    ['./vendor/', [3]],
    ['deep', [3]],
    ['**/*.{vue,php}', [1]],
    ['*.html', [0, 2, 3]],
    ['site/*.html', [2]],
    ['site\\[id]\\**', [1]],
    ['**', [0, 1, 2, 3]],
  ])('%s', (glob, left) => {
    const { find } = enter(all);
    const kept = all.filter((_, index) => !left.includes(index));
    expect([find('.', [glob]), find(all, [glob]), find('.', [], { check: { ignore: [glob] } })]).toEqual([
      kept,
      kept,
      kept,
    ]);
  });

  test("from the config's folder, by an absolute path, or outside the working folder", () => {
    const { find, path } = enter(all);
    expect(find('site', [], { check: { ignore: ['./c.html'] } }, path('site/grid.config.ts'))).toEqual([
      all[1],
    ]);
    expect(find('site', [path('site/*.html')])).toEqual([all[1]]);
    process.chdir('site');
    expect(find('..', ['../vendor/**', '**/a.html'])).toEqual([all[1], all[2]]);
  });
});

describe('minified files and what git ignores', () => {
  const names = ['a.html', 'a.min.js', 'dist/b.html', 'dist/b.min.js', 'web/dist/c.html', 'web/d.html'];

  test.each(['dist', 'dist/\r\n', '\uFEFF**/dist/*', '**/dist/**'])(
    'are skipped under %j, unless they are asked for',
    (rules) => {
      const { find } = enter(names, { '.gitignore': rules });
      expect(find('.')).toEqual(['a.html', 'web/d.html']);
      expect(find('web/**/*.html')).toEqual(['web/d.html']);
      expect(find('**/b.html')).toEqual([]);
      expect(find(['dist/**/*.html', 'web/dist'])).toEqual(['dist/b.html', 'web/dist/c.html']);
      expect(find('*/dist/*.html')).toEqual(['web/dist/c.html']);
      expect(find(['dist/b.min.js', '*.min.js'])).toEqual(['dist/b.min.js', 'a.min.js']);
    },
  );

  test('are skipped by the rules above the working folder too, up to the root of the repository', () => {
    const { find } = enter([...names, 'web/e.html'], { '.gitignore': 'dist', '.git/info/exclude': 'e.html' });
    process.chdir('web');
    expect(find('.')).toEqual(['web/d.html']);
  });

  test('are read from inside an ignored folder, and skipped where the root lists what to keep', () => {
    const { find } = enter([...names, '.git/HEAD'], { '.gitignore': '/*\n!/web\n!/dist\ndist/*' });
    expect(find('.')).toEqual(['web/d.html', 'web/dist/c.html']);
    process.chdir('dist');
    expect(find('.')).toEqual(['dist/b.html']);
  });

  test('are the files that git itself ignores', () => {
    const folders = ['', 'a/', 'a/b/', 'b/', 'b/a/'];
    const { find, write } = enter(folders.flatMap((folder) => [`${folder}x.html`, `${folder}y.php`]));
    const git = (...args) => execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' });
    git('init');
    const rule = fc
      .tuple(
        fc.constantFrom('', '', '!'),
        fc.constantFrom('a/', '/b', 'b', 'a/b', '*.php', '/x.html', 'x.*', '**/a/y.php'),
      )
      .map((parts) => parts.join(''));
    const ruleFiles = fc.array(fc.array(rule, { maxLength: 3 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(ruleFiles, (lists) => {
        for (const [index, rules] of lists.entries())
          write(`${['', 'a/', 'b/'][index]}.gitignore`, rules.join('\n'));
        const kept = git('ls-files', '--others', '--exclude-per-directory=.gitignore').match(
          /.*\.(html|php)/g,
        );
        expect(find('.').sort()).toEqual((kept ?? []).sort());
      }),
      { numRuns: runs(60) },
    );
  });
});

// Windows has no such modes.
describe.skipIf(process.platform === 'win32')('a folder that cannot be read', () => {
  /** Root can read anything, so it becomes another user for the search. */
  function lock(folder, files) {
    const project = enter(['site/a.html', `${folder}/b.html`, 'other/c.html'], files);
    chmodSync(project.folder, 0o755);
    chmodSync(project.path(folder), 0);
    onTestFinished(() => chmodSync(project.path(folder), 0o755));
    const user = process.geteuid();
    return (...args) => {
      process.seteuid(user || 65534);
      try {
        return project.find(...args);
      } finally {
        process.seteuid(user);
      }
    };
  }

  test.each(['.', 'site', '**/*.html', 'site/private', 'site/private/*.html', 'site/private/b.html'])(
    'is an error that names it, for %s',
    (path) => {
      expect(() => lock('site/private')(path)).toThrow(
        /^site\/private\S*: cannot be read: permission is denied$/,
      );
    },
  );

  test('is an error behind a symbolic link too', () => {
    const find = lock('private');
    symlinkSync('../private/b.html', 'site/link');
    expect(() => find('site')).toThrow('cannot be read: permission is denied');
  });

  test.each([
    ['site/private', 'site/*.html', [], {}],
    ['site/private', 'site', ['private'], {}],
    ['site/private', 'site', ['site/private/**'], {}],
    ['site/private', 'site', [], { '.gitignore': 'private/' }],
    ['site/deep/.private', 'site', [], {}],
  ])('is none if it would not be searched: %s, %s, %j, %j', (folder, path, globs, files) => {
    expect(lock(folder, files)(path, globs)).toEqual(['site/a.html']);
  });
});
