#!/usr/bin/env node
import { run } from './run.js';

// A reader such as `head` may close the pipe early; that is no fault of the command's.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
