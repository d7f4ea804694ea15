// What is drawn over the page: each container's columns, and an outline on each finding.
import type { Box } from '../page/box.js';
import type { Survey } from '../survey.js';
import { make } from './make.js';

/** The config's columns, on the content box of each container that is in view. */
export function drawColumns(containers: readonly Box[], survey: Survey): HTMLElement[] {
  const { columns, gutter } = survey.breakpoint;
  return containers.flatMap((box) => {
    const rect = box.element.getBoundingClientRect();
    if (!isInView(rect)) return [];
    const width = box.innerWidth();
    const gap = Math.min(survey.toPixels(gutter.css, box, width) || 0, width / Math.max(1, columns - 1));
    const stripes = make('div', { class: 'stripes' }, ...Array.from({ length: columns }, () => make('div')));
    stripes.style.columnGap = `${gap}px`;
    const left = rect.left + box.element.clientLeft + box.pixels('padding-left');
    return place(stripes, new DOMRect(left, rect.top, width, rect.height));
  });
}

export function drawOutlines(elements: readonly Element[], chosen: Element | undefined): HTMLElement[] {
  return elements.flatMap((element, index) => {
    const rect = element.getBoundingClientRect();
    if (!isInView(rect)) return [];
    const attributes = {
      class: element === chosen ? 'outline chosen' : 'outline',
      'data-number': `${index + 1}`,
    };
    return place(make('div', attributes), rect);
  });
}

function isInView({ top, bottom, width }: DOMRect): boolean {
  return width > 0 && bottom >= 0 && top < innerHeight;
}

function place(element: HTMLElement, rect: DOMRect): HTMLElement {
  for (const side of ['left', 'top', 'width', 'height'] as const) element.style[side] = `${rect[side]}px`;
  return element;
}
