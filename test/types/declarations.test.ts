import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { everything } from '../support/configs.js';
import { createProject, root } from '../support/project.js';
import { compilers } from '../support/typescript.js';

const source = compileGrid(everything).helpersSource();
const names = source.match(/(?<=^export const )\w+/gm).join(', ');
const components = `export const { Container, Row, Col, Grid, Cell, Visible } = createComponents({ container, row, col, grid, cell, visible, merge });`;

test.each(compilers)(
  'under TypeScript %s, a library can emit declarations for what it exports of ours',
  async (_, compiler) => {
    const compilerOptions = {
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'out',
      rootDir: '.',
      module: 'nodenext',
      skipLibCheck: true,
      types: [],
    };
    const project = createProject(
      {
        'packages/ui/package.json': '{ "type": "module" }',
        'packages/ui/tsconfig.json': JSON.stringify({ compilerOptions }),
        'packages/ui/grid.ts': source,
        'packages/ui/generated.ts': `import { createComponents } from 'gridwright/react'; import { container, row, col, grid, cell, visible, merge } from './grid.js'; ${components}`,
        'packages/ui/inferred.ts': `import { createComponents } from 'gridwright/react'; import { createGrid } from 'gridwright/vanilla-extract';
        export const whole = createGrid(${JSON.stringify(everything)});
        export const { ${names}, responsive, conditions } = whole; ${components}`,
      },
      ['@vanilla-extract/css', 'react', '@types/react'],
    );
    // A copy, since the compiler would name any file of a linked package by its path.
    for (const name of ['dist', 'package.json']) {
      cpSync(join(root, name), project.path(`node_modules/gridwright/${name}`), { recursive: true });
    }
    const { code, stdout } = await project.node(
      join(root, 'node_modules', compiler, 'bin/tsc'),
      '-p',
      'packages/ui',
    );
    expect([code, stdout]).toEqual([0, '']);
    expect(project.read('packages/ui/out/inferred.d.ts')).not.toContain('/dist/');
  },
);
