import { Sources } from '../files/sources.js';

export interface Load<Value> {
  /** Complete once `result` has settled. */
  readonly sources: Sources;
  readonly result: Promise<Value>;
}

/** Returns a function that gives the same load, failed or not, until something that it looked at changes. */
export function keepLoaded<Value>(load: (sources: Sources) => Promise<Value>): () => Load<Value> {
  let latest: Load<Value> | undefined;
  return () => {
    if (!latest || latest.sources.haveChanged()) {
      const sources = new Sources();
      latest = { sources, result: load(sources) };
    }
    return latest;
  };
}
