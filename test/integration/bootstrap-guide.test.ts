import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { compileString } from 'sass';
import { expect, test } from 'vitest';
import plugin from '../../src/integrations/postcss/index.js';
import { readPackageFile, root } from '../support/project.js';

const guide = readFileSync(join(root, 'docs/from-bootstrap.md'), 'utf8');
const rows = [...guide.matchAll(/^\| `(\(--.*)` \| `(media-.*)` \| `(media-.*)` \|/gm)].map(
  ([, ...cells]) => cells,
);

/** The widths in a stylesheet's queries, to the nearest pixel, each with whether it is a lower bound. */
const boundsIn = (css) =>
  [...css.matchAll(/(min-width:|>=)? ?([\d.]+)px/g)].map(([, lower, width]) => [
    Boolean(lower),
    Math.round(width),
  ]);

function boundsOfMixin(bootstrap, call) {
  const source = `$grid-breakpoints: (xs: 0, sm: 576px, md: 768px, lg: 992px, xl: 1200px);
    ${readPackageFile(`${bootstrap}/scss/mixins/_breakpoints.scss`)} @include ${call} { a { color: red } }`;
  return boundsIn(compileString(source, { logger: { warn() {} } }).css);
}

test("the guide gives the query that each of Bootstrap's mixins stands for, in 5 and in 4", async () => {
  expect(rows).toContainEqual(['(--below-lg)', 'media-breakpoint-down(lg)', 'media-breakpoint-down(md)']);
  for (const [query, five, four] of rows) {
    const { css } = await postcss([plugin({ config: {} })]).process(`@media ${query} {}`, {
      from: undefined,
    });
    expect([boundsOfMixin('bootstrap', five), boundsOfMixin('bootstrap4', four)]).toEqual([
      boundsIn(css),
      boundsIn(css),
    ]);
  }
});
