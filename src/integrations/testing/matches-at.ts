import { toPixels } from '../../runtime/index-at.js';

/** `(min-width: 768px)`, `(max-width: 40em)` or `(width < 768px)` */
const widthFeature = /^\(\s*(min-width\s*:|max-width\s*:|width\s*[<>]=?)\s*([\d.]+(?:px|r?em)?)\s*\)$/;

const comparisons: Record<string, (width: number, limit: number) => boolean> = {
  'min-width:': (width, limit) => width >= limit,
  'max-width:': (width, limit) => width <= limit,
  'width>=': (width, limit) => width >= limit,
  'width<=': (width, limit) => width <= limit,
  'width>': (width, limit) => width > limit,
  'width<': (width, limit) => width < limit,
};

/** Whether a media query holds on a screen of this width. `askElsewhere` decides the parts that are about other things. */
export function matchesAt(query: string, width: number, askElsewhere: (part: string) => boolean): boolean {
  const holds = (part: string): boolean => {
    if (/^(?:(?:only\s+)?(?:screen|all)|print)$/.test(part)) return part !== 'print';
    const [, feature = '', limit = ''] = widthFeature.exec(part) ?? [];
    return comparisons[feature.replace(/\s/g, '')]?.(width, toPixels(limit)) ?? askElsewhere(part);
  };
  return query.split(',').some((alternative) =>
    alternative
      .trim()
      .split(/\s+and\s+/)
      .every(holds),
  );
}
