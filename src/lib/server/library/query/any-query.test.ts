import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tempFolder } from '../../../../../tests/support/app';
import { preprint } from '../../../../../tests/support/library-records';
import { describeBoth } from '../../../../../tests/support/postgres';
import { openLibrary } from '../library';
import { highlight } from '../search/highlight';
import { placedWords, wordsOf } from '../text/words';
import { phrase } from './match';

const word = fc.constantFrom('zorb', 'zorbal', 'quill', 'vex', 'near', 'mun');
const words = (maxLength) => fc.array(word, { minLength: 1, maxLength }).map((list) => list.join(' '));
const day = fc
  .date({ min: new Date('1998-06-01'), max: new Date('2021-06-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));
const records = fc
  .sample(fc.record({ title: words(3), abstract: words(4), date: day }), { seed: 1, numRuns: 80 })
  .map((fields, number) => preprint(number, fields));

describeBoth('any query', (freshUrl) => {
  let folder, library;
  beforeAll(async () => {
    library = await openLibrary((folder = tempFolder()), await freshUrl());
    await library.put(records);
  });
  afterAll(async () => {
    await library.close();
    rmSync(folder, { recursive: true });
  });

  /** Each query comes with a test of a record, made by plain string search. */
  const inText = (needle, fields) => (record) => fields.some((field) => ` ${record[field]} `.includes(needle));
  const both = ['title', 'abstract'];
  const bound = fc.tuple(day, fc.constantFrom(4, 7, 10)).map(([date, length]) => date.slice(0, length));
  const leaf = fc.oneof(
    word.map((text) => ({ text, test: inText(` ${text} `, both) })),
    word.map((text) => ({ text: `${text}*`, test: inText(` ${text}`, both) })),
    word.map((text) => ({ text: `${text}[ti]`, test: inText(` ${text} `, ['title']) })),
    words(3).map((text) => ({ text: `"${text}"`, test: inText(` ${text} `, both) })),
    fc
      .tuple(bound, bound)
      .map((ends) => ends.sort())
      .map(([from, to]) => ({ text: `${from}:${to}[dp]`, test: ({ date }) => date >= from && date <= `${to}z` })),
  );
  const OPERATORS = { AND: (a, b) => a && b, OR: (a, b) => a || b, NOT: (a, b) => a && !b };
  const joined = (part) =>
    fc
      .tuple(part, fc.array(fc.tuple(fc.constantFrom('AND', 'OR', 'NOT'), part), { maxLength: 2 }))
      .map(([first, rest]) => ({
        text: `(${[first.text, ...rest.map(([operator, { text }]) => `${operator} ${text}`)].join(' ')})`,
        test: (record) =>
          rest.reduce((sum, [operator, { test }]) => OPERATORS[operator](sum, test(record)), first.test(record)),
      }));

  it('agrees with a plain search of every record, newest first', async () => {
    const check = fc.asyncProperty(joined(joined(leaf)), async ({ text, test }) => {
      const dois = (list) => list.map(({ ids }) => ids.doi).sort();
      const newest = await library.search(text, { sort: 'newest', limit: 100 });
      const best = await library.search(newest.details.reading, { sort: 'relevance', limit: 100 });
      expect(dois(newest.entries)).toEqual(dois(records.filter(test)));
      expect(dois(best.entries)).toEqual(dois(newest.entries));
      const dates = newest.entries.map(({ date }) => date);
      expect(dates).toEqual([...dates].sort().reverse());
    });
    await fc.assert(check, { seed: 3, numRuns: 300 });
  });

  it('answers any text, or says where it is wrong', async () => {
    const marks = [...' ()"[]*:-,.\'^{}+\\\0ͺ', ' OR ', ' NOT ', ' AND ', 'NEAR', ' the ', ' A', 'Placeholder', '2020'];
    const tags = ['au', 'ti', 'dp', 'subject', 'id', 'ad'].map((tag) => `[${tag}]`);
    const piece = fc.oneof(
      fc.constantFrom(...marks),
      fc.constantFrom(' ', ...tags),
      word,
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const check = fc.asyncProperty(fc.array(piece, { maxLength: 7 }), async (pieces) => {
      const query = pieces.join('');
      const answer = await library.search(query, { sort: 'relevance', limit: 5 }).catch((error) => error);
      if (answer instanceof Error && answer.code !== 'bad_query') throw answer;
      return answer.place ? query.slice(answer.place.start, answer.place.end) !== '' : answer.total >= 0;
    });
    await fc.assert(check, { seed: 4, numRuns: 3000 });
  });

  it('takes the longest and deepest queries that it allows', async () => {
    const chain = Array.from({ length: 52 }, (_, n) => `${n % 2 ? 'OR' : 'NOT'} w${n}`).join(' ');
    const query = `${'vex OR ('.repeat(10)}1001/02/02:2999/11/30[dp] ${chain}${')'.repeat(10)}`;
    expect((await library.search(query, { sort: 'relevance', limit: 1 })).total).toBe(records.length);
  });
});

it('highlights the words that it indexes, and loses no text', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(..."aSs' 1-’é±") }));
  const check = fc.property(text, (text) => {
    expect(placedWords(text).map((placed) => placed.word)).toEqual(wordsOf(text));
    const pieces = wordsOf(text).length ? highlight(text, 'title', phrase(wordsOf(text).slice(0, 2))) : [{ text }];
    expect(pieces.map((piece) => piece.text).join('')).toBe(text);
  });
  fc.assert(check, { seed: 5, numRuns: 1000 });
});
