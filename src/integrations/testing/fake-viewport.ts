import type { MediaList, MediaWindow } from '../../runtime/types.js';
import { matchesAt } from './matches-at.js';

type Listener = (event: { matches: boolean; media: string }) => void;

/** The `matchMedia` of a window whose width a test sets. */
export class FakeViewport {
  #width: number;
  readonly #earlier: MediaWindow['matchMedia'];
  /** For each list that has listeners, a function that calls them if it has changed. */
  readonly #reporters = new Set<() => void>();

  /** `earlier` answers for all that is not a width, such as `(prefers-color-scheme: dark)`. */
  constructor(width: number, earlier: MediaWindow['matchMedia']) {
    this.#width = width;
    this.#earlier = earlier;
  }

  resize(width: number): void {
    this.#width = width;
    for (const report of [...this.#reporters]) report();
  }

  readonly matchMedia = (media: string): MediaList => {
    const read = (): boolean =>
      matchesAt(media, this.#width, (other) => this.#earlier?.(other)?.matches ?? false);
    const listeners = new Set<Listener>();
    let reported = read();
    const report = (): void => {
      if (reported === read()) return;
      reported = !reported;
      for (const listener of [...listeners]) listener({ matches: reported, media });
    };
    const addListener = (listener: Listener): void => {
      if (!listeners.size) reported = read();
      listeners.add(listener);
      this.#reporters.add(report);
    };
    const removeListener = (listener: Listener): void => {
      listeners.delete(listener);
      if (!listeners.size) this.#reporters.delete(report);
    };
    const list = {
      media,
      get matches(): boolean {
        return read();
      },
      addListener,
      removeListener,
      addEventListener: (_type: 'change', listener: Listener): void => addListener(listener),
      removeEventListener: (_type: 'change', listener: Listener): void => removeListener(listener),
    };
    return list;
  };
}
