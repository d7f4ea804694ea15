import { compileGrid } from '../../src/index.js';
import * as runtime from '../../src/runtime/index.js';

/** Runs the helper source that a config generates, and returns its exports. */
export function loadHelpers(config = {}) {
  const exports = {};
  new Function('require', 'exports', compileGrid(config).helpersSource({ format: 'cjs' }))(
    () => runtime,
    exports,
  );
  return exports;
}
