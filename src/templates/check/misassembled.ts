import { type Diagnosis, misspelt } from './diagnosis.js';
import { isSlip } from './typos.js';
import { fixOf, spell, type Vocabulary } from './vocabulary.js';

/**
 * Makes a function that knows the parts of a class when they are put together wrongly: `col-md6`,
 * `col-6-md`, `ofset-md-2`. It mostly takes a breakpoint's name among them to be sure.
 */
export function createMisassemblyFinder(vocabulary: Vocabulary): (name: string) => Diagnosis | undefined {
  const patterns = [...vocabulary.breakpoints, ...vocabulary.rowBreakpoints].flatMap((breakpoint) =>
    [`[-_]{0,2}${breakpoint}[-_]{0,2}(\\d+|(?<=-)[a-z]+)`, `[-_](\\d+)[-_]{0,2}${breakpoint}`].map(
      (rest) => ({
        breakpoint,
        pattern: new RegExp(`^([a-z-]+?)${rest}$`, 'i'),
      }),
    ),
  );
  // A slip in a stem as short as `g` or `mx` is just another stem.
  const stems = vocabulary.series.map(({ stem }) => stem).filter((stem) => stem.length > 2);

  // A stem of two words is unusual enough by itself: `align-item-center`.
  patterns.push({ breakpoint: '', pattern: /^([a-z]+-[a-z]+)-(\w+)$/i });

  return (name) => {
    for (const { breakpoint, pattern } of patterns) {
      const [, head, value = ''] = pattern.exec(name) ?? [];
      const stem = head && stems.find((known) => isSlip(head, known) || head === `${known}s`);
      const diagnosis = stem && misspelt(fixOf(vocabulary, spell(vocabulary, stem, breakpoint, value)));
      if (diagnosis) return diagnosis;
    }
    return undefined;
  };
}
