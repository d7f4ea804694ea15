import type { Classes } from '../expected/classes.js';

/** How far a measurement may be off, in px. Borders and scrollbars are known only in whole pixels. */
export const tolerance = 1.1;

/** An element that has a box on the page. Asking the browser is what an audit costs, so it asks late. */
export class Box {
  #rect: DOMRect | undefined;

  constructor(
    readonly element: Element,
    readonly style: CSSStyleDeclaration,
    readonly display: string,
    readonly classes: Classes,
    /** The box that lays it out. */
    readonly parent: Box | undefined,
    /** The `display: contents` elements between the two, outermost first. */
    readonly wrappers: readonly Element[],
    /** Set under `data-grid-ignore`. */
    readonly isIgnored: boolean,
  ) {}

  get rect(): DOMRect {
    this.#rect ??= this.element.getBoundingClientRect();
    return this.#rect;
  }

  /** The sum of these computed lengths, in px. */
  pixels(...properties: string[]): number {
    return properties.reduce(
      (sum, name) => sum + (Number.parseFloat(this.style.getPropertyValue(name)) || 0),
      0,
    );
  }

  /** The width that its children share. */
  innerWidth(): number {
    const { offsetWidth, clientWidth } = this.element as HTMLElement;
    const { width } = this.element.getBoundingClientRect();
    return width - (offsetWidth - clientWidth) - this.pixels('padding-left', 'padding-right');
  }

  /** No width can make it narrower than this. */
  edgeWidth(): number {
    return this.pixels('padding-left', 'padding-right', 'border-left-width', 'border-right-width');
  }

  isInFlow(): boolean {
    return this.style.position !== 'absolute' && this.style.position !== 'fixed';
  }

  isTransformed(): boolean {
    return ['transform', 'translate', 'scale', 'rotate'].some(
      (name) => (this.style.getPropertyValue(name) || 'none') !== 'none',
    );
  }

  /** Engines disagree on the units in which they then report it. */
  isZoomed(): boolean {
    return (Number(this.style.getPropertyValue('zoom')) || 1) !== 1;
  }

  /** Whether it is drawn at another size than it is laid out, by its own transform or by an ancestor's. */
  isDistorted(): boolean {
    const { offsetWidth, offsetHeight } = this.element as HTMLElement;
    return differ(this.rect.width, offsetWidth) || differ(this.rect.height, offsetHeight);
  }
}

/** `NaN` stands for a length that is not known, and differs from none. */
export function differ(one: number, other: number): boolean {
  return Math.abs(one - other) > tolerance;
}

/** How far two boxes reach into each other, across and down. */
export function intersection({ rect: one }: Box, { rect: other }: Box): [x: number, y: number] {
  return [
    Math.min(one.right, other.right) - Math.max(one.left, other.left),
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top),
  ];
}
