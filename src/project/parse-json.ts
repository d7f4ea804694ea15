import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '../files/input-error.js';
import { createLocator } from '../text/position.js';

/** Parses JSON as people write it by hand, with comments and trailing commas. */
export function parseJson(text: string, file: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return tree && getNodeValue(tree);

  const fault = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(`syntax error in JSON: ${fault}`, { file, ...createLocator(text)(first.offset) });
}
