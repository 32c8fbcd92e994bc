import type { Evidence } from '$lib/domain/evidence';
import type { Citation } from '$lib/domain/report';
import type { Concept } from '$lib/domain/topic';
import { readDrugAction, type DrugAction } from './drug-links';
import type { Mechanism } from './mechanisms';
import { isCitable, readPassages, type Passage } from './passages';

export interface DrugTarget {
  target: string;
  synonyms: string[];
  /** Reads between the drug and the target: "inhibits", "is an antagonist of". */
  relation: string;
  citation: Citation;
}

export type DrugClaim = DrugAction & { citation: Citation };

/** All that the records say a drug does to one mechanism. */
export interface Attested {
  mechanism: Mechanism;
  /** Those that agree with the prevailing direction, the plainest first. */
  claims: [DrugClaim, ...DrugClaim[]];
  opposed: DrugClaim[];
  score: number;
}

/** The molecules that the records say the drug acts on, the best attested first. */
export function drugTargets(drug: Concept, records: Evidence[]): DrugTarget[] {
  const passages = records.filter(isCitable).flatMap((record) => readPassages(record, drug));
  return attestedActions(passages)
    .filter(({ mechanism }) => mechanism.kind === 'target')
    .map(({ mechanism, claims: [{ relation, citation }] }) => ({
      target: mechanism.name,
      synonyms: mechanism.synonyms,
      relation,
      citation,
    }));
}

export function attestedActions(passages: Passage[]): Attested[] {
  const found = new Map<string, { mechanism: Mechanism; claims: DrugClaim[] }>();
  for (const { citation, mentions } of passages) {
    for (const mention of mentions) {
      const action = readDrugAction(mention);
      if (!action) continue;
      const entry = found.get(mention.mechanism.name) ?? { mechanism: mention.mechanism, claims: [] };
      entry.claims.push({ ...action, citation });
      found.set(mention.mechanism.name, entry);
    }
  }
  return [...found.values()]
    .flatMap(({ mechanism, claims }) => weigh(mechanism, claims))
    .sort((a, b) => b.score - a.score);
}

function weigh(mechanism: Mechanism, all: DrugClaim[]): Attested[] {
  const prevailing = Math.sign(all.reduce((sum, { sign, closeness }) => sum + sign * closeness, 0));
  const opposed = all.filter(({ sign }) => sign * prevailing < 0);
  const [best, ...rest] = all
    .filter((claim) => !opposed.includes(claim))
    .sort((a, b) => b.closeness - a.closeness || a.citation.quote.length - b.citation.quote.length);
  if (!best) return [];
  const records = new Set([best, ...rest].map(({ citation }) => citation.evidenceId)).size;
  // A drug called an agonist where the rest say antagonist is a slip of the pen, not a finding.
  const findings = opposed.filter(({ relation }) => !relation.startsWith('is '));
  return [{ mechanism, claims: [best, ...rest], opposed: findings, score: best.closeness * (1 + Math.log(records)) }];
}
