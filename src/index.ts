export { type CompiledGrid, compileGrid } from './compile-grid.js';
export { bootstrap5 } from './config/bootstrap5.js';
export { defineGrid } from './config/define-grid.js';
export { type ConfigProblem, GridConfigError } from './config/error.js';
export type { GridConfig, Length, OutputConfig, ResponsiveSetting } from './config/types.js';
export type { Feature } from './families/index.js';
export type { HelperFormat } from './helpers/print-helpers.js';
