export type { HelperFormat } from './core/codegen/print-helpers.js';
export { type CompiledGrid, compileGrid } from './core/compile-grid.js';
export { bootstrap5 } from './core/config/bootstrap5.js';
export { defineGrid } from './core/config/define-grid.js';
export { type ConfigProblem, GridConfigError } from './core/config/error.js';
export type { GridConfig, Length, OutputConfig, ResponsiveSetting } from './core/config/types.js';
export type { Feature } from './core/families/index.js';
