import { useSyncExternalStore } from 'react';
import type { BreakpointStore } from '../../runtime/types.js';

/**
 * The current breakpoint. It is the base on the server and while hydrating, so that the two agree, and
 * right from the first render in a component that mounts later.
 *
 * @example
 * import { breakpoint } from './generated/grid.js';
 * const name = useBreakpoint(breakpoint); // 'md'
 */
export function useBreakpoint<Name extends string>(store: BreakpointStore<Name>): Name {
  return useSyncExternalStore(store.subscribe, store.get, () => store.base);
}
