// The process that loads the config of its working folder for the server, and ends.
import type { Grid } from '../core/grid/grid.js';
import { InputError, type Place } from '../node/files/input-error.js';
import { wayDownFrom } from '../node/files/paths.js';
import { Sources } from '../node/files/sources.js';
import { loadProject } from '../node/project/load-project.js';

/** Plain data, as it crosses from one process to the other. */
export interface Outcome {
  /** All that the load looked at, if it got far enough to say. */
  readonly seen?: Sources['seen'];
  readonly grid?: Grid;
  readonly fault?: { readonly reason: string; readonly place?: Place | undefined };
}

const sources = new Sources();

function answer(outcome: Outcome): void {
  process.send?.({ ...outcome, seen: sources.seen }, () => process.exit());
}

function fail(error: unknown): void {
  const { reason, place } =
    error instanceof InputError ? error : new InputError(`the config threw an error: ${error}`);
  // The editor may know this folder by a link, so a file inside it goes by its way from here.
  const file = place && (wayDownFrom(process.cwd(), place.file) ?? place.file);
  answer({ fault: { reason, place: file ? { ...place, file } : undefined } });
}

// It ends with the server, which is no reason for it to stay.
process.once('disconnect', () => process.exit());
process.channel?.unref();
process.once('uncaughtException', fail);
process.once('beforeExit', () =>
  answer({ fault: { reason: 'the config awaits something that never happens' } }),
);
loadProject(undefined, sources).then(({ grid }) => answer({ grid }), fail);
