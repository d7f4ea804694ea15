import type { ExitCode } from '../command.js';

export async function run(): Promise<ExitCode> {
  const { startServer } = await import('../../editor/index.js');
  startServer();
  // The server ends the process itself, with the code that the protocol asks for.
  return new Promise(() => {});
}
