import fc from 'fast-check';
import { expect, it } from 'vitest';
import { designSchema } from '$lib/domain/evidence';
import { readDesign } from './design';
import { readEffects } from './effects';
import { readHarms } from './harms';
import { readParticipants } from './participants';
import { readStudyTraits } from './traits';

const drug = { name: 'zorvatin', synonyms: [], abbreviations: [], known: true };
const piece = fc.constantFrom(
  ...['1', '0.5', '11 ', '-', ' ', '(', ')', ', ', '. ', 'HR ', '95% CI ', 'n = 1', 'patients ', 'one ', 'this '],
  ...['were randomised ', 'a ', 'will ', 'trials ', 'Zorvatin ', 'adverse events occurred ', 'AB', 'meta-analysis '],
);

// A pattern that ran away on these long repeats would never finish.
it('reads long, repetitive text, and gives only what stands in it', () => {
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), fc.constantFrom(1, 30, 400), (pieces, times) => {
      const text = pieces.join('').repeat(times);
      const record = { title: text.slice(0, 300), text };
      expect(designSchema.options).toContain(readDesign(record));
      expect(Number.isInteger(readParticipants(record) ?? 1)).toBe(true);
      expect(text).toContain(readHarms(record, drug) ?? '');
      for (const name of readStudyTraits(record).acronyms) expect(record.title).toContain(name);
      for (const { low, value, high } of readEffects(text)) expect(low <= value && value <= high).toBe(true);
    }),
    { seed: 1, numRuns: 150 },
  );
});
