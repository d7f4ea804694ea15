import { isDeepStrictEqual } from 'node:util';
import {
  type Connection,
  type Diagnostic,
  MessageType,
  ShowMessageNotification,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { InputError } from '../node/files/input-error.js';
import { diagnose, diagnoseConfig } from './answers/diagnostics.js';
import type { Fault } from './configs/live-config.js';
import { watchPaths } from './configs/watch-paths.js';
import { pathOf } from './page.js';
import type { Workspace } from './workspace.js';

/** A keystroke's completion goes first, and a file that is saved in two steps gets time for the second. */
const delays = { edit: 20, disk: 60 };

/** Keeps the editor's diagnostics true, as documents and configs change. Returns a function that renews them all. */
export function publishDiagnostics(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  workspace: Workspace,
): () => void {
  const timers = new Map<string, NodeJS.Timeout>();
  /** What each open document was last found to have, and with which grid. An edit takes its entry out. */
  const found = new Map<string, { grid: unknown; diagnostics: Diagnostic[] }>();
  /** By the URI of the file that has them, which need not be open. */
  let faults = new Map<string, Diagnostic[]>();
  const announced = new WeakSet<Fault>();
  let watching = { paths: [] as string[], stop: (): void => {} };

  function later(key: string, delay: number, work: () => unknown): void {
    const run = async (): Promise<void> => {
      timers.delete(key);
      await work();
    };
    clearTimeout(timers.get(key));
    timers.set(
      key,
      setTimeout(() => run().catch((error) => connection.console.error(`${error?.stack}`)), delay),
    );
  }

  function send(uri: string): void {
    const version = documents.get(uri)?.version;
    const diagnostics = [...(faults.get(uri) ?? []), ...(found.get(uri)?.diagnostics ?? [])];
    connection.sendDiagnostics({ uri, diagnostics, ...(version === undefined ? {} : { version }) });
  }

  async function renew(uri: string): Promise<void> {
    const document = documents.get(uri);
    const loading = document && workspace.pageOf(document);
    // Not after the load, which may hang until the config is changed.
    if (!isDeepStrictEqual(workspace.paths, watching.paths)) renewAll();
    const page = await loading;
    const stale = new Set(renewFaults());
    const last = found.get(uri);
    if (document && document === documents.get(uri) && (!last || last.grid !== page?.grid)) {
      found.set(uri, { grid: page?.grid, diagnostics: page ? diagnose(page) : [] });
      stale.add(uri);
    }
    for (const each of stale) send(each);
  }

  /** Returns the URIs whose faults have changed. */
  function renewFaults(): string[] {
    const before = faults;
    faults = new Map();
    for (const { fault, grid } of workspace.configs) {
      if (!fault) continue;
      const { file } = fault.place;
      // Editors spell one file's URI in different ways.
      const uri = documents.keys().find((open) => pathOf(open) === file) ?? URI.file(file).toString();
      faults.set(uri, [diagnoseConfig(fault)]);
      if (!grid && !announced.has(fault)) announce(fault);
    }
    return [...before.keys(), ...faults.keys()].filter(
      (uri) => !isDeepStrictEqual(before.get(uri), faults.get(uri)),
    );
  }

  /** With no grid the server has nothing to say of a template, and the config may well be out of sight. */
  function announce(fault: Fault): void {
    announced.add(fault);
    const message = `gridwright has no grid until this is mended. ${new InputError(fault.reason, fault.place).message}`;
    connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  /** It watches before it looks, so that no change falls between the two. */
  function renewAll(): void {
    later('all', delays.disk, () => {
      const { paths } = workspace;
      watching.stop();
      watching = { paths, stop: watchPaths(paths, renewAll) };
      return Promise.all(documents.keys().map(renew));
    });
  }

  workspace.onLoad = renewAll;
  documents.onDidChangeContent(({ document: { uri } }) => {
    found.delete(uri);
    later(uri, delays.edit, () => renew(uri));
  });
  documents.onDidClose(({ document: { uri } }) => {
    found.delete(uri);
    workspace.close(uri);
    send(uri);
    later(uri, 0, () => renew(uri));
  });
  return renewAll;
}
