// An editor's side of the protocol, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type Diagnostic,
  type Position,
  type Range,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { ForgivingReader } from '../src/editor/forgiving-reader.js';

export class LanguageClient {
  readonly child;
  readonly connection;
  readonly exited: Promise<number | null>;
  /** The latest for each URI. */
  readonly published = new Map<string, { diagnostics: Diagnostic[]; version?: number }>();
  /** What the server has logged or shown, and whatever it wrote that was no message. */
  readonly messages: string[] = [];
  stderr = '';
  readonly versions = new Map<string, number>();

  /** Starts Node with `args`. */
  constructor(args: string[], cwd: string) {
    // Extra certificates only slow Node's start.
    this.child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    this.exited = new Promise((resolve) => this.child.on('close', resolve));
    this.child.stderr.on('data', (data) => (this.stderr += data));
    const { stdout, stdin } = this.child;
    // Tailwind's server prints between its messages, which the library's reader does not survive.
    this.connection = createMessageConnection(new ForgivingReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onError(([error]) => this.messages.push(error.message));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(params.uri, params);
    });
    for (const method of ['window/logMessage', 'window/showMessage']) {
      this.connection.onNotification(method, ({ message }) => {
        this.messages.push(message);
      });
    }
    this.connection.onRequest('workspace/configuration', ({ items }) => items.map(() => ({})));
    this.connection.onRequest(() => null);
    this.connection.listen();
  }

  async initialize(folders: string[], capabilities: object = {}): Promise<void> {
    const workspaceFolders = folders.map((folder) => ({ name: folder, uri: pathToFileURL(folder).href }));
    const rootUri = workspaceFolders[0]?.uri ?? null;
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri,
      workspaceFolders,
      capabilities,
    });
    await this.connection.sendNotification('initialized', {});
  }

  open(uri: string, text: string, languageId = 'html'): Promise<void> {
    const textDocument = { uri, text, languageId, version: this.#nextVersion(uri) };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** Replaces a range, or else the whole text. */
  change(uri: string, text: string, range?: Range): Promise<void> {
    const textDocument = { uri, version: this.#nextVersion(uri) };
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument,
      contentChanges: [{ text, range }],
    });
  }

  ask<Answer>(what: string, uri: string, params: { position: Position } | { range: Range }): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${what}`, { textDocument: { uri }, ...params });
  }

  /** Ends the server as the protocol says, and returns its exit code. */
  async stop(): Promise<number | null> {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return this.exited;
  }

  #nextVersion(uri: string): number {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    return version;
  }
}
