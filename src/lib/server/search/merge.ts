import type { Evidence, SourceName } from '$lib/domain/evidence';

const TRUST: Partial<Record<SourceName, number>> = { pubmed: 2, europepmc: 1, web: -1 };
const trust = (record: Evidence) => TRUST[record.source] ?? 0;

/** One record from several sources' copies of it. Each fact comes from the most trusted copy that has it. */
export function mergeCopies(id: string, copies: [Evidence, ...Evidence[]]): Evidence {
  if (copies.length === 1) return { ...copies[0], id };
  const ranked = [...copies].sort((a, b) => trust(b) - trust(a));
  const best = ranked[0] ?? copies[0];
  const union = <T>(pick: (copy: Evidence) => T[] | undefined) => {
    const values = [...new Set(copies.flatMap((copy) => pick(copy) ?? []))];
    return values.length > 0 ? values : undefined;
  };
  const authored = ranked.find((copy) => copy.authors.length > 0) ?? best;
  const fullest = fullestText(ranked) ?? best;
  const foundIn = union((copy) => copy.foundIn ?? [copy.source]) ?? [];

  return defined({
    ...overlay(ranked),
    id,
    ids: overlay(ranked.map((copy) => copy.ids)),
    title: best.title || (ranked.find((copy) => copy.title)?.title ?? ''),
    authors: authored.authors,
    groupAuthors: authored.groupAuthors,
    // These quote or describe the text, so they travel with it.
    text: fullest.text,
    paraphrase: fullest.paraphrase,
    appraisal: fullest.appraisal,
    trial: fullest.trial ?? ranked.find((copy) => copy.trial)?.trial,
    flags: union((copy) => copy.flags) ?? [],
    publicationTypes: union((copy) => copy.publicationTypes),
    mesh: union((copy) => copy.mesh),
    trialIds: union((copy) => copy.trialIds),
    foundIn: foundIn.length > 1 ? foundIn : undefined,
    relevance: Math.max(...copies.map((copy) => copy.relevance)),
  });
}

/** A web snippet stands in only where no source has an abstract. */
function fullestText(copies: Evidence[]): Evidence | undefined {
  const abstracts = copies.filter((copy) => copy.source !== 'web' && copy.text);
  return [...(abstracts.length > 0 ? abstracts : copies)].sort((a, b) => b.text.length - a.text.length)[0];
}

/** For each field, the value of the first object that has one. */
function overlay<T extends object>(objects: T[]): T {
  return Object.assign({}, ...objects.map(defined).reverse());
}

function defined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
