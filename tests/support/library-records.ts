/** A made-up preprint. `authors` are written "Last, Given". */
export function preprint(number, { authors = ['Placeholder, Ann'], ...fields } = {}) {
  return {
    kind: 'preprint' as const,
    server: 'bioRxiv',
    ids: { doi: `10.1101/9000${number}` },
    title: `Made-up study number ${number}`,
    abstract: '',
    subjects: [],
    date: '2021-01-01',
    authors: authors.map((name) =>
      typeof name === 'string' ? { last: name.split(', ')[0], given: name.split(', ')[1] } : name,
    ),
    ...fields,
  };
}
