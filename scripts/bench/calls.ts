import assert from 'node:assert';
import { endFileScope, setFileScope } from '@vanilla-extract/css/fileScope';
import { defineProperties } from '@vanilla-extract/sprinkles';
import { createSprinkles as createRuntimeSprinkles } from '@vanilla-extract/sprinkles/createRuntimeSprinkles';
import { col } from '../../generated/grid.js';
import { compare, timeEach, versus } from './measure.js';

export async function againstSprinklesCall(): Promise<string[]> {
  const spans = Array.from({ length: 12 }, (_, index) => index + 1);
  setFileScope('bench.css.ts');
  const properties = defineProperties({
    conditions: { xs: {}, md: { '@media': '(min-width: 768px)' }, lg: { '@media': '(min-width: 992px)' } },
    defaultCondition: 'xs',
    properties: { width: Object.fromEntries(spans.map((span) => [span, `${(span / 12) * 100}%`])) },
  });
  endFileScope();
  // The form of Sprinkles that a browser runs.
  const sprinkles = createRuntimeSprinkles(properties);

  const inputs = spans.map((span) => ({ xs: span, md: 13 - span, lg: (span % 4) + 1 }));
  // Reading a character makes the engine finish joining each string.
  const repeat = (call: (input: never) => string) => () =>
    timeEach(300_000, (count) => {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += call(inputs[index % 12] as never).charCodeAt(3);
      assert(sum > 0);
    });
  const samples = await compare(
    11,
    repeat((input) => col(input)),
    repeat((width) => sprinkles({ width })),
  );
  return versus('`col({ xs, md, lg })`', 'Sprinkles', samples, 0.5);
}
