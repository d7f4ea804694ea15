import type { Overlay } from './overlay.js';

const storageKey = 'gridwright.overlay';

/** Lets a click or a key open the overlay, and keeps that choice for the tab's next pages. */
export function addControls(overlay: Overlay, signal: AbortSignal): void {
  const choose = (isOpen: boolean): void => {
    overlay.toggle(isOpen);
    withStorage((storage) => (isOpen ? storage.setItem(storageKey, 'on') : storage.removeItem(storageKey)));
  };
  const corner = overlay.badge.parentElement;
  overlay.badge.addEventListener('click', () => choose(!overlay.isOpen));
  // To the page, a click here would be one outside its open menu.
  corner?.addEventListener('click', (event) => event.stopPropagation());
  corner?.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    overlay.badge.focus();
    choose(false);
  });
  addEventListener('keydown', (event) => isShortcut(event) && choose(!overlay.isOpen), { signal });
  addEventListener('resize', () => overlay.refresh(), { signal });
  addEventListener('scroll', () => overlay.drawSoon(), { signal, capture: true, passive: true });
  withStorage((storage) => storage.getItem(storageKey) && overlay.toggle(true));
}

/** Alt+G, but not in a field, where on a Mac it types a letter. */
function isShortcut(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const isTyping = target instanceof Element && target.matches(':read-write');
  return (
    event.code === 'KeyG' && event.altKey && !event.ctrlKey && !event.metaKey && !event.repeat && !isTyping
  );
}

function withStorage(use: (storage: Storage) => unknown): void {
  try {
    use(sessionStorage);
  } catch {
    // A sandboxed frame has no storage, and the choice then lasts for this page alone.
  }
}
