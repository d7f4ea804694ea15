import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageClient } from '../../scripts/language-client.js';
import { resolveGrid } from '../../src/core/config/resolve-grid.js';
import { openGrid } from '../../src/editor/open-grid.js';
import { createPage } from '../../src/editor/page.js';
import { bin, createProject } from './project.js';

/** Makes a function from a text, in which `‸` is the cursor, to the page and the position that the answers take. */
export function usePages(config = {}) {
  const grid = openGrid(resolveGrid(config), '/site');
  return (marked, name = 'a.html') => {
    const document = TextDocument.create(`file:///site/${name}`, '', 1, marked.replace('‸', ''));
    return [createPage(document, grid), document.positionAt(marked.indexOf('‸'))];
  };
}

/** A project with these files and a running `gridwright lsp`, for one test. */
export async function startServer(files = {}, { folders = ['.'], capabilities = {}, flags = [] } = {}) {
  const project = createProject({ '.git/HEAD': '', ...files });
  const client = new LanguageClient([bin, 'lsp', ...flags], project.folder);
  onTestFinished(async () => {
    client.child.kill();
    await client.exited;
  });
  await client.initialize(folders.map(project.path), capabilities);

  const uriOf = (name) => (/^\w{2,}:/.test(name) ? name : pathToFileURL(project.path(name)).href);
  const diagnostics = async (name) => {
    const uri = uriOf(name);
    const isCurrent = () =>
      client.published.has(uri) && client.published.get(uri).version === client.versions.get(uri);
    await expect.poll(isCurrent, { interval: 5 }).toBe(true);
    return client.published.get(uri).diagnostics;
  };
  return {
    ...project,
    client,
    uriOf,
    diagnostics,
    open: (name, text, language) => client.open(uriOf(name), text, language),
    /** Waits until a file's diagnostics have these messages. */
    shows: (name, messages) =>
      expect
        .poll(() => client.published.get(uriOf(name))?.diagnostics.map(({ message }) => message), {
          interval: 10,
          message: name,
        })
        .toEqual(messages),
  };
}
