import { scopeOf } from './tree.js';

/** Makes a function that gives a selector for just that element, or for its host if it is in a shadow root. */
export function createSelectorFinder(): (element: Element) => string {
  const selectors = new Map<Element, string>();
  const places = new Map<Element, number>();

  const placeOf = (element: Element, parent: Element): number | undefined => {
    if (!places.has(element)) {
      let place = 0;
      for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
        places.set(child, ++place);
      }
    }
    return places.get(element);
  };

  const spell = (element: Element): string => {
    const scope = scopeOf(element);
    if (scope instanceof ShadowRoot) return selectorOf(scope.host);
    const id = element.getAttribute('id');
    const short = id ? `#${CSS.escape(id)}` : element === document.body && 'body';
    if (short && document.querySelector(short) === element) return short;
    const parent = element.parentElement;
    if (!parent) return ':root';
    return `${selectorOf(parent)} > ${CSS.escape(element.localName)}:nth-child(${placeOf(element, parent)})`;
  };

  const selectorOf = (element: Element): string => {
    const selector = selectors.get(element) ?? spell(element);
    selectors.set(element, selector);
    return selector;
  };
  return selectorOf;
}
