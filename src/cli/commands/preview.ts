import { resolve } from 'node:path';
import { writeGenerated } from '../../node/files/generated-files.js';
import { loadProject } from '../../node/project/load-project.js';
import type { ExitCode, Invocation } from '../command.js';
import { printPreview } from '../preview/print-preview.js';
import { sayIfDefaults, sayWritten } from '../report.js';

export async function run({ values }: Invocation): Promise<ExitCode> {
  const project = await loadProject(values.config);
  sayIfDefaults(project);
  const { out = `${project.outputDir}/` } = values;
  const path = resolve(out, /[\\/]$/.test(out) ? 'preview.html' : '');
  const files = [{ path, content: printPreview(project) }];
  sayWritten(files, writeGenerated(files));
  return 0;
}
