/** A small seeded generator, so that a case can be made again from its seed and number alone. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

// prettier-ignore
const PIECES = [
  ' ', '\n', '\r\n', '\t', '\0', '\u00a0', '\u0301', '\ud83d', 'İ', 'Ã©', 'a', 'A', 'A ', 'A. ', 'a-', 'a, ', '1', '1,', '1.', '1 ', '1/2 ',
  '.', ',', ';', ':', '-', '%', '"', "'", '\\', '/', '*', '_', '`', '#', '>', '|', '$', '@', '=', '(', ')', '[', ']', '{', '}', '<', '&',
  '<i>', '</i>', '<sup>', '<a ', '<!--', '<![CDATA[', '&#x110000;', '&amp;', '[a](', '**a', '{"a":', '<think>', '```', '__proto__', 'constructor',
  ' and ', ' OR ', 'not ', 'no ', ' of ', ' vs ', 'P<0.05 ', '95% CI ', 'n = 1 ', '5% (1/9) ', 'RESULTS: ', 'reduced ', 'inhibits mTOR ', 'metformin ', 'migraine ',
];

function mutate(text, { below, pick }) {
  const at = below(text.length + 1);
  const end = at + below(20);
  return pick([
    () => text.slice(0, at) + pick(PIECES) + text.slice(at),
    () => text.slice(0, at) + pick(PIECES) + text.slice(end),
    () =>
      text.slice(0, at) + text.slice(at).replace(/\b\w+/, pick(['constructor', 'toString', '__proto__', '1e999', ''])),
    () => text.slice(0, at) + text.slice(end),
    () => text.slice(0, end) + text.slice(at),
    () => text.slice(0, at) + text.slice(below(text.length + 1)),
  ])();
}

/** One thing many times over, amid or in place of the rest: what makes a regular expression or a nested loop run away. */
function flood(text, longest, { below, pick }) {
  const at = below(text.length + 1);
  const unit =
    pick([pick(PIECES), pick(PIECES), pick(PIECES) + pick(PIECES), text.slice(at, at + 1 + below(60))]) || ' ';
  const repeats = unit.repeat(Math.max(1, (longest - text.length) / unit.length));
  return { text: pick([text.slice(0, at), text.slice(0, at), '']) + repeats + pick([text.slice(at), 'x']), unit };
}

/** Every fourth case is a flood. `unit` is what it repeats. */
export function inputFor({ samples, longest = 100_000 }, seed, number) {
  const random = randomFrom(seed * 1_000_003 + number);
  let text = random.pick(samples);
  if (number % 4 === 3) return flood(text, longest, random);
  for (let edits = 1 + random.below(6); edits > 0; edits -= 1) text = mutate(text, random);
  return { text };
}
