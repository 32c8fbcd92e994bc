/** Real words, drugs and diseases that lie within a slip of a name in the vocabulary. Model-written. */
export const NOT_TYPOS = `
canker cytosine ileus ileum dysphasia aphakia anemone sceptic skeptic stoke trial trail angine melanin protein
`;
