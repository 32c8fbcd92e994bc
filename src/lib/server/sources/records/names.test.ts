import { expect, test } from 'vitest';
import { readNames } from './names';
import { authorFields } from './paper';

test.each([
  ['Roe, Ann B', ['Roe AB']],
  ['de la Roe, Ann', ['de la Roe A']],
  ['Roe AB, Dos Doe C.', ['Roe AB', 'Dos Doe C']],
  ['Roe A.-B., Doe É., Poe C.D.', ['Roe AB', 'Doe É', 'Poe CD']],
  ['Roe, A., Doe, B. C., & Poe, D.', ['Roe A', 'Doe BC', 'Poe D']],
  ['Ann Roe, Bo van Doe', ['Roe A', 'van Doe B']],
  ['A. B. Roe and Bo Doe [PhD]', ['Roe AB', 'Doe B']],
  ['Roe, Ann (5700); Study, E.', ['Roe A', 'Study E']],
  ['Roe A Jr, Doe B; Heart, Lung and Fever Study Group.', ['Roe A', 'Doe B', 'Heart, Lung and Fever Study Group']],
  ['Roe A, et al.', ['Roe A']],
  ['[No author name available]', []],
])('%s', (list, authors) => expect(authorFields(readNames(list)).authors).toEqual(authors));
