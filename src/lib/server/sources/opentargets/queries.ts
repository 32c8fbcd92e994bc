import { z } from 'zod';

/** A GraphQL query and the reader of its `data`. One unknown field fails a whole query, so each is small. */
export interface Query<Value> {
  text: string;
  data: z.ZodType<Value>;
}

export interface Staged {
  name: string;
  /** As the service writes it: `APPROVAL`, `PHASE_3`, `PHASE_1_2`. */
  stage: string;
}

const list = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
const rows = <Row extends z.ZodType>(row: Row) =>
  z
    .object({ rows: list(row) })
    .nullable()
    .transform((table) => table?.rows ?? []);
const named = z.object({ name: z.string() }).nullish();
const labels = list(z.object({ label: z.string() }).transform(({ label }) => label));
const symbol = z.object({ approvedSymbol: z.string() }).transform(({ approvedSymbol }) => approvedSymbol);
const stage = z.string().nullish();

function staged(item: { name: string } | null | undefined, reached: string | null | undefined): Staged[] {
  return item ? [{ name: item.name, stage: reached ?? 'UNKNOWN' }] : [];
}

export function searchQuery(entity: 'drug' | 'disease'): Query<{ id: string; name: string }[]> {
  const hit = z.object({ id: z.string(), name: z.string(), entity: z.string() });
  return {
    text: `query ($q: String!) { search(queryString: $q, entityNames: ["${entity}"], page: {index: 0, size: 5}) { hits { id name entity } } }`,
    data: z
      .object({ search: z.object({ hits: list(hit) }) })
      .transform(({ search }) => search.hits.filter((found) => found.entity === entity)),
  };
}

export const DRUG_NAMES = {
  text: 'query ($id: String!) { drug(chemblId: $id) { name synonyms { label } tradeNames { label } parentMolecule { id } } }',
  data: z
    .object({
      drug: z
        .object({
          name: z.string(),
          synonyms: labels,
          tradeNames: labels,
          parentMolecule: z.object({ id: z.string() }).nullish(),
        })
        .nullable(),
    })
    .transform(({ drug }) => drug),
};

export const DRUG_MECHANISMS = {
  text: 'query ($id: String!) { drug(chemblId: $id) { mechanismsOfAction { rows { mechanismOfAction targets { approvedSymbol } } } } }',
  data: z
    .object({
      drug: z
        .object({
          mechanismsOfAction: rows(z.object({ mechanismOfAction: z.string().nullish(), targets: list(symbol) })),
        })
        .nullable(),
    })
    .transform(({ drug }) => drug?.mechanismsOfAction ?? []),
};

export const DRUG_INDICATIONS: Query<Staged[]> = {
  text: 'query ($id: String!) { drug(chemblId: $id) { indications { rows { maxClinicalStage disease { name } } } } }',
  data: z
    .object({ drug: z.object({ indications: rows(z.object({ maxClinicalStage: stage, disease: named })) }).nullable() })
    .transform(({ drug }) => (drug?.indications ?? []).flatMap((row) => staged(row.disease, row.maxClinicalStage))),
};

export const DISEASE_SYNONYMS: Query<string[]> = {
  text: 'query ($id: String!) { disease(efoId: $id) { synonyms { relation terms } } }',
  data: z
    .object({
      disease: z.object({ synonyms: list(z.object({ relation: z.string(), terms: list(z.string()) })) }).nullable(),
    })
    .transform(({ disease }) =>
      (disease?.synonyms ?? []).flatMap(({ relation, terms }) => (relation === 'hasExactSynonym' ? terms : [])),
    ),
};

export const DISEASE_DRUGS: Query<Staged[]> = {
  text: 'query ($id: String!) { disease(efoId: $id) { drugAndClinicalCandidates { rows { maxClinicalStage drug { name } } } } }',
  data: z
    .object({
      disease: z
        .object({ drugAndClinicalCandidates: rows(z.object({ maxClinicalStage: stage, drug: named })) })
        .nullable(),
    })
    .transform(({ disease }) =>
      (disease?.drugAndClinicalCandidates ?? []).flatMap((row) => staged(row.drug, row.maxClinicalStage)),
    ),
};

export const DISEASE_TARGETS: Query<string[]> = {
  text: 'query ($id: String!) { disease(efoId: $id) { associatedTargets(page: {index: 0, size: 25}) { rows { target { approvedSymbol } } } } }',
  data: z
    .object({ disease: z.object({ associatedTargets: rows(z.object({ target: symbol.nullish() })) }).nullable() })
    .transform(({ disease }) => (disease?.associatedTargets ?? []).flatMap((row) => row.target ?? [])),
};
