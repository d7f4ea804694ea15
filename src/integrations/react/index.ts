export type { ServerOptions, Skipped } from '../../runtime/types.js';
export { createComponents } from './create-components.js';
export type { ClassHelpers, Component, Components } from './types.js';
export { useBreakpoint } from './use-breakpoint.js';
