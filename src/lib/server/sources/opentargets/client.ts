import { z } from 'zod';
import type { HttpClient } from '../http/client';
import { newCaller, type Caller, type Pace } from '../http/service';
import { SourceError } from '../http/source-error';
import {
  DISEASE_DRUGS,
  DISEASE_SYNONYMS,
  DISEASE_TARGETS,
  DRUG_INDICATIONS,
  DRUG_MECHANISMS,
  DRUG_NAMES,
  searchQuery,
  type Query,
  type Staged,
} from './queries';

export interface DrugProfile {
  id: string;
  /** In capitals, as the service writes it. */
  name: string;
  synonyms: string[];
  tradeNames: string[];
  approvedFor: string[];
  mechanisms: string[];
  /** Gene symbols. */
  targets: string[];
}

export interface DiseaseProfile {
  id: string;
  name: string;
  synonyms: string[];
  /** The furthest developed first. */
  drugs: (Staged & { approved: boolean })[];
  /** Gene symbols, the most strongly associated first. */
  targets: string[];
}

/**
 * Each look-up searches for the first name, and takes only a hit that bears one of the names: the search is loose,
 * and always offers something. Resolves to nothing where there is no such hit, and rejects with a `SourceError`.
 */
export interface OpenTargets {
  findDrug(names: string[], signal: AbortSignal): Promise<DrugProfile | undefined>;
  findDisease(names: string[], signal: AbortSignal): Promise<DiseaseProfile | undefined>;
}

const LABEL = 'Open Targets';
const HITS_OPENED = 3;
/** Within the time that a run gives a look-up, so that a hanging service is noticed and rested. */
const TIMEOUT_MS = 2500;
// Phase 4 is a trial of a marketed drug, perhaps in a use for which it is not approved.
const STAGES = [
  'APPROVAL',
  'PREAPPROVAL',
  'PHASE_4',
  'PHASE_3',
  'PHASE_2_3',
  'PHASE_2',
  'PHASE_1_2',
  'PHASE_1',
  'EARLY_PHASE_1',
];
const envelope = z.object({ data: z.unknown().optional(), errors: z.array(z.unknown()).nullish() });

export function createOpenTargets(http: HttpClient, baseUrl: string, pace?: Pace): OpenTargets {
  const service = { label: LABEL, baseUrl, timeoutMs: TIMEOUT_MS, ...pace };
  /** A run's look-ups share one signal. */
  const callers = new WeakMap<AbortSignal, Caller>();

  function ask<Value>(query: Query<Value>, variables: Record<string, string>, signal: AbortSignal): Promise<Value> {
    const parse = (text: string): Value => {
      const { data, errors } = envelope.parse(JSON.parse(text));
      if (errors?.length) throw new SourceError(LABEL, 'bad_query');
      return query.data.parse(data);
    };
    const caller = callers.get(signal) ?? newCaller();
    callers.set(signal, caller);
    return http.request({ service, path: '/graphql', json: { query: query.text, variables }, parse, signal, caller });
  }

  /** The one hit that has the name itself, or else the first few, whose synonyms may have it. */
  async function candidates(entity: 'drug' | 'disease', names: string[], signal: AbortSignal) {
    const hits = names[0] ? await ask(searchQuery(entity), { q: names[0] }, signal) : [];
    const [exact] = names.flatMap((name) => hits.filter((hit) => sharesName([hit.name], [name])));
    return exact ? [exact] : hits.slice(0, HITS_OPENED);
  }

  async function diseaseSynonyms(id: string, signal: AbortSignal): Promise<string[]> {
    try {
      return await ask(DISEASE_SYNONYMS, { id }, signal);
    } catch (error) {
      // The rest of a disease's profile is of use even if the schema has moved this field.
      if (error instanceof SourceError && error.kind === 'bad_query') return [];
      throw error;
    }
  }

  return {
    async findDrug(names, signal) {
      const hits = await candidates('drug', names, signal);
      const opened = await Promise.all(
        hits.map(async ({ id }) => ({ id, drug: await ask(DRUG_NAMES, { id }, signal) })),
      );
      const matches = opened.flatMap(({ id, drug }) =>
        drug && sharesName([drug.name, ...drug.synonyms, ...drug.tradeNames], names) ? [{ id, ...drug }] : [],
      );
      const [match] = matches;
      // A brand that several molecules bear is a combination, and none of them alone.
      if (!match || new Set(matches.map((drug) => drug.parentMolecule?.id ?? drug.id)).size > 1) return undefined;
      const id = match.parentMolecule?.id ?? match.id;
      const [parent, actions, indications] = await Promise.all([
        match.parentMolecule ? ask(DRUG_NAMES, { id }, signal) : match,
        ask(DRUG_MECHANISMS, { id }, signal),
        ask(DRUG_INDICATIONS, { id }, signal),
      ]);
      return {
        id,
        name: (parent ?? match).name,
        synonyms: unique([...(parent?.synonyms ?? []), ...match.synonyms]),
        tradeNames: unique([...(parent?.tradeNames ?? []), ...match.tradeNames]),
        approvedFor: unique(indications.filter(isApproved).map((disease) => disease.name)),
        mechanisms: unique(actions.flatMap((action) => action.mechanismOfAction ?? [])),
        targets: unique(actions.flatMap((action) => action.targets)),
      };
    },

    async findDisease(names, signal) {
      const hits = await candidates('disease', names, signal);
      const opened = await Promise.all(
        hits.map(async ({ id, name }) => ({ id, name, synonyms: await diseaseSynonyms(id, signal) })),
      );
      const match = opened.find(({ name, synonyms }) => sharesName([name, ...synonyms], names));
      if (!match) return undefined;
      const [drugs, targets] = await Promise.all([
        ask(DISEASE_DRUGS, { id: match.id }, signal),
        ask(DISEASE_TARGETS, { id: match.id }, signal),
      ]);
      const ranked = drugs.map((drug) => ({ ...drug, approved: isApproved(drug) })).sort((a, b) => rank(a) - rank(b));
      return { ...match, drugs: ranked, targets };
    },
  };
}

function isApproved({ stage }: Staged): boolean {
  return stage === 'APPROVAL';
}

function rank({ stage }: Staged): number {
  return STAGES.includes(stage) ? STAGES.indexOf(stage) : STAGES.length;
}

function sharesName(some: string[], others: string[]): boolean {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/['’]s\b/g, '')
      .replace(/[ao]e/g, 'e')
      .replace(/[^\p{L}\p{N}]+/gu, '');
  const wanted = new Set(others.map(plain));
  return some.some((name) => wanted.has(plain(name)));
}

function unique(items: string[]): string[] {
  return [...new Set(items)];
}
