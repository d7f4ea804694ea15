import {
  type GeneralEnclosed,
  isMediaCondition,
  isMediaConditionListWithAnd,
  isMediaConditionListWithOr,
  isMediaFeature,
  isMediaFeatureBoolean,
  isMediaFeaturePlain,
  isMediaFeatureRangeNameValue,
  isMediaFeatureRangeValueName,
  isMediaInParens,
  isMediaNot,
  isMediaQueryWithoutType,
  isMediaQueryWithType,
  type MediaCondition,
  type MediaFeature,
  type MediaFeatureValue,
  type MediaQuery,
  parse,
} from '@csstools/media-query-list-parser';
import { toPixels } from './to-pixels.js';

type Part = MediaQuery | MediaCondition | MediaCondition['media'] | MediaFeature | GeneralEnclosed;

/** Whether a media query holds on a screen of this width. `askElsewhere` decides the parts that are about other things. */
export function matchesAt(query: string, width: number, askElsewhere: (part: string) => boolean): boolean {
  const holds = (part: Part): boolean => {
    if (isMediaQueryWithType(part)) {
      const isScreen = /^(?:all|screen)?$/i.test(part.getMediaType());
      const matches = (!part.media || holds(part.media)) && isScreen;
      return matches !== (part.getModifier().toLowerCase() === 'not');
    }
    if (isMediaQueryWithoutType(part) || isMediaCondition(part) || isMediaInParens(part))
      return holds(part.media);
    if (isMediaNot(part)) return !holds(part.media);
    if (isMediaConditionListWithAnd(part) || isMediaConditionListWithOr(part)) {
      // Each is read, so that a part that cannot be throws at every width.
      const answers = [part.leading, ...part.list.map(({ media }) => media)].map(holds);
      return isMediaConditionListWithAnd(part) ? !answers.includes(false) : answers.includes(true);
    }

    const text = `${part}`.trim();
    if (!/(?<![\w-])(?:min-|max-)?width(?![\w-])/i.test(text)) return askElsewhere(text);
    const answer = isMediaFeature(part) ? widthHolds(part, width) : undefined;
    if (answer !== undefined) return answer;
    throw new RangeError(
      `Cannot read "${text}" in the media query "${query}"; expected a valid width query, with lengths in px, em, rem, vw or an absolute unit`,
    );
  };
  return !query.trim() || parse(query, { preserveInvalidMediaQueries: true }).map(holds).includes(true);
}

/** There is no answer if the feature is not valid, or has a length that only a browser knows. */
function widthHolds({ feature }: MediaFeature, width: number): boolean | undefined {
  const name = feature.getName().toLowerCase();
  const pixels = ({ value }: MediaFeatureValue): number => toPixels([value].flat().join(''), width);
  if (isMediaFeaturePlain(feature)) {
    return compare(width, { 'min-width': '>=', 'max-width': '<=', width: '=' }[name], pixels(feature.value));
  }
  if (name !== 'width') return undefined;
  if (isMediaFeatureBoolean(feature)) return width > 0;
  if (isMediaFeatureRangeNameValue(feature))
    return compare(width, feature.operatorKind(), pixels(feature.value));
  if (isMediaFeatureRangeValueName(feature))
    return compare(pixels(feature.value), feature.operatorKind(), width);
  const left = compare(pixels(feature.valueOne), feature.valueOneOperatorKind(), width);
  const right = compare(width, feature.valueTwoOperatorKind(), pixels(feature.valueTwo));
  return left === undefined || right === undefined ? undefined : left && right;
}

function compare(left: number, operator: string | false | undefined, right: number): boolean | undefined {
  if (!operator || Number.isNaN(left - right)) return undefined;
  return operator.includes(left < right ? '<' : left > right ? '>' : '=');
}
