import * as runtime from '../../runtime/index.js';

type Runtime = typeof runtime;

/** How to make one helper: an export of `gridwright/runtime`, and the data to call it with. */
export type Call = {
  [Factory in keyof Runtime]: { factory: Factory; args: Parameters<Runtime[Factory]> };
}[keyof Runtime];

export function instantiate({ factory, args }: Call): unknown {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: this runs at build time, never in a bundle.
  return (runtime[factory] as (...data: unknown[]) => unknown)(...args);
}
