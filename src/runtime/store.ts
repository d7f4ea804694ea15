import { createIndexReader } from './current-breakpoint.js';
import type { Viewport } from './data.js';
import { minWidth } from './query.js';
import type { BreakpointStore, MediaList, MediaWindow } from './types.js';

/** Makes `breakpoint`. */
export function createBreakpointStore<Name extends string>(
  viewport: Viewport<Name>,
  view = globalThis as MediaWindow,
): BreakpointStore<Name> {
  const { names, widths } = viewport;
  const readIndex = createIndexReader(viewport, view);
  const get = (): Name => names[readIndex()] as Name;
  const subscribers = new Set<() => void>();
  const notify = (): void => {
    for (const update of subscribers) update();
  };
  // The end of printing counts too: the window may have changed while the answer was held.
  const queries = ['print', ...widths.slice(1).map(minWidth)];
  let lists: (MediaList | null | undefined)[] = [];

  const subscribe = (listener: (name: Name) => void): (() => void) => {
    let seen: Name | undefined;
    const update = (): void => {
      const name = get();
      if (name === seen) return;
      seen = name;
      listener(name);
    };
    update();
    if (!subscribers.size) {
      lists = queries.map((query) => view.matchMedia?.(query));
      for (const list of lists) list?.addEventListener?.('change', notify);
    }
    subscribers.add(update);
    return () => {
      if (!subscribers.delete(update) || subscribers.size) return;
      for (const list of lists) list?.removeEventListener?.('change', notify);
    };
  };
  return { base: names[0], get, subscribe };
}

/** Makes `breakpointIn`. A window keeps its store, so a component may call this on every render. */
export function createBreakpointIn<Name extends string>(
  viewport: Viewport<Name>,
): (view: MediaWindow) => BreakpointStore<Name> {
  const stores = new WeakMap<MediaWindow, BreakpointStore<Name>>();
  return (view) => {
    const store = stores.get(view) ?? createBreakpointStore(viewport, view);
    stores.set(view, store);
    return store;
  };
}
