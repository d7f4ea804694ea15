import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  onMounted,
  onScopeDispose,
  type Ref,
  readonly,
  shallowRef,
  ssrContextKey,
} from 'vue';
import type { BreakpointStore, MediaWindow, ServerOptions } from '../../runtime/types.js';

export type { ServerOptions } from '../../runtime/types.js';

/**
 * The current breakpoint, as a read-only ref. It is `server`, or else the base, on the server and while
 * hydrating, so that the two agree. It is right from the first render in a component that mounts later.
 *
 * @example
 * import { breakpoint } from './generated/grid.js';
 * const name = useBreakpoint(breakpoint, { server: 'lg' }); // name.value is 'md'
 */
export function useBreakpoint<Name extends string, Server extends Name = Name>(
  store: BreakpointStore<Name>,
  options?: ServerOptions<Server>,
): Readonly<Ref<Name>> {
  const name = shallowRef(options?.server ?? store.base) as Ref<Name>;
  let unsubscribe: (() => void) | undefined;
  const subscribe = (): void => {
    unsubscribe = store.subscribe((next) => {
      name.value = next;
    });
  };

  // A component has an element before it mounts only if that is the server's, which it is about to hydrate.
  if (getCurrentInstance()?.vnode.el) onMounted(subscribe);
  else if (!isOnServer()) subscribe();
  if (getCurrentScope()) onScopeDispose(() => unsubscribe?.());
  return readonly(name) as Readonly<Ref<Name>>;
}

/** Outside a component, as in a Pinia store, all that tells is that there is no window. */
function isOnServer(): boolean {
  if (getCurrentInstance()) return inject(ssrContextKey, null) !== null;
  return !('window' in globalThis || (globalThis as MediaWindow).matchMedia);
}
