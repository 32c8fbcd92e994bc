import { expect, it, onTestFinished } from 'vitest';
import { preprint } from '../../../../../tests/support/library-records';
import { describePostgres, freshDatabase, query } from '../../../../../tests/support/postgres';
import { openLibrary } from '../library';

describePostgres('full-text search', () => {
  it('keeps out what NOT excludes while the index is being vacuumed', async () => {
    const url = await freshDatabase();
    const library = await openLibrary('', url);
    onTestFinished(() => library.close());
    const between = (number) => Array.from({ length: 100 }, (_, word) => `m${number}x${word}`).join(' ');
    await library.put(Array.from({ length: 300 }, (_, n) => preprint(n, { abstract: `abek ${between(n)} zorb` })));

    let isDone = false;
    const vacuum = query(url, `select gin_clean_pending_list('library_text_words')`).finally(() => (isDone = true));
    do expect((await library.search('abek NOT zorb', { sort: 'newest', limit: 1 })).entries).toEqual([]);
    while (!isDone);
    await vacuum;
  });
});
