import {
  type ComponentInternalInstance,
  customRef,
  getCurrentInstance,
  getCurrentScope,
  inject,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  type Ref,
  type SuspenseBoundary,
  shallowRef,
  ssrContextKey,
} from 'vue';
import type { BreakpointStore, MediaWindow, ServerOptions } from '../../runtime/types.js';

export type { ServerOptions } from '../../runtime/types.js';

/**
 * The current breakpoint, as a read-only ref. It is `server`, or else the base, on the server and while
 * hydrating, so that the two agree. It is right from the first render in a component that mounts later.
 * Components may share one, as in a Pinia store.
 *
 * @example
 * import { breakpoint } from './generated/grid.js';
 * const name = useBreakpoint(breakpoint, { server: 'lg' }); // name.value is 'md'
 */
export function useBreakpoint<Name extends string, Server extends Name = Name>(
  store: BreakpointStore<Name>,
  options?: ServerOptions<Server>,
): Readonly<Ref<Name>> {
  const onServer: Name = options?.server ?? store.base;
  const name = shallowRef(onServer) as Ref<Name>;
  let unsubscribe: (() => void) | undefined;
  const subscribe = (): void => {
    unsubscribe = store.subscribe((next) => {
      name.value = next;
    });
  };

  if (isHydrating(getCurrentInstance())) onMounted(subscribe);
  else if (!isOnServer()) subscribe();
  if (getCurrentScope()) onScopeDispose(() => unsubscribe?.());

  // A shared ref may follow the window before some of its readers hydrate, so each read asks who is reading.
  const shared = customRef<Name>((track, trigger) => ({
    get() {
      const reader = getCurrentInstance();
      if (name.value === onServer || !isHydrating(reader)) return name.value;
      track();
      onceMounted(reader, trigger);
      return onServer;
    },
    set() {},
  }));
  // Not through `readonly`, which would warn when Pinia writes the server's state to each ref of a store.
  return Object.assign(shared, { __v_isReadonly: true });
}

/** A component has an element before it mounts only if that is the server's. */
function isHydrating(instance: ComponentInternalInstance | null): instance is ComponentInternalInstance {
  return Boolean(instance?.vnode.el && !instance.isMounted);
}

/** As `onMounted`, which Vue ignores once a component has begun to render. */
function onceMounted(instance: ComponentInternalInstance, callback: () => void): void {
  const { suspense } = instance as { suspense?: SuspenseBoundary | null };
  if (suspense?.pendingBranch) suspense.effects.push(callback);
  else queuePostFlushCb(callback);
}

/** Outside a component, as in a Pinia store, all that tells is that there is no window. */
function isOnServer(): boolean {
  if (getCurrentInstance()) return inject(ssrContextKey, null) !== null;
  return !('window' in globalThis || (globalThis as MediaWindow).matchMedia);
}
