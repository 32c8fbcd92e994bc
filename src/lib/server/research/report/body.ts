import type { Appraised } from '$lib/domain/evidence';
import type { Section, Statement } from '$lib/domain/report';
import { isPair } from '$lib/domain/topic';
import type { Dossier } from '../weigh/dossier';
import { MIN_DIRECTNESS } from '../weigh/grade';
import { readRegistry } from '../weigh/registry';
import { isAgainst, isLaboratory, isStruck } from '../weigh/traits';
import { candidateName } from './candidates';
import { studyHeading } from './describe-study';
import { yearOfFindings, type Findings } from './findings';
import { mechanismStatements } from './mechanisms';
import { computed, keyFinding, quoted } from './statements';
import { outlookStatements, runningTrial, trialStatements } from './trials';
import { capitalised, listed } from './wording';

/** The built-in report's sections between the verdict and the limitations. Empty ones are left out later. */
export function writeBody(findings: Findings): Section[] {
  const [dossier] = findings.dossiers;
  const sections = isPair(findings.topic) && dossier ? pairBody(dossier, findings) : openBody(findings);
  return Object.entries(sections).map(([heading, statements]) => ({ heading, statements }));
}

function pairBody(dossier: Dossier, findings: Findings): Record<string, Statement[]> {
  const { benefit, against, laboratory } = sortOut(dossier);
  const registry = readRegistry(dossier, yearOfFindings(findings));
  const outweighed = dossier.label === 'not_supported' && benefit.length > 0;
  const caution = computed('These studies report benefit, but the evidence against, below, outweighs them.');
  return {
    'Clinical findings': [
      ...(outweighed ? [caution] : []),
      ...strongest(benefit, outweighed ? 3 : 6).map((record) => keyFinding(record)),
    ],
    'Evidence against': strongest(against, dossier.label === 'supported' ? 3 : 6).map((record) => keyFinding(record)),
    Harms: harmStatements(dossier),
    'Laboratory findings': laboratory.slice(0, dossier.strength === 'weak' ? 3 : 2).map((record) => keyFinding(record)),
    Trials: trialStatements(registry),
    'Mechanism and hypotheses': mechanismStatements(findings),
    'Retracted or withdrawn': struckStatements(dossier),
    'What would change this verdict': outlookStatements(dossier, registry),
  };
}

function openBody(findings: Findings): Record<string, Statement[]> {
  const approved = findings.approved.map((pair) => candidateName(pair, findings.topic));
  const each = (write: (dossier: Dossier, prefix: string) => Statement[]): Statement[] =>
    findings.dossiers.flatMap((dossier) =>
      write(dossier, `${capitalised(candidateName(dossier.pair, findings.topic))}. `),
    );
  const top = (records: Appraised[], most: number, prefix: string): Statement[] =>
    strongest(records, most).map((record) => keyFinding(record, prefix));
  return {
    'Already approved': approved.length
      ? [
          computed(
            `These came up too, but are listed as approved uses and so are not graded as repurposing: ${listed(approved)}.`,
          ),
        ]
      : [],
    'Clinical findings': each((dossier, prefix) => top(sortOut(dossier).benefit, 2, prefix)),
    'Evidence against': each((dossier, prefix) => top(sortOut(dossier).against, 1, prefix)),
    'Laboratory findings': each((dossier, prefix) =>
      dossier.tier === 'laboratory' ? top(sortOut(dossier).laboratory, 1, prefix) : [],
    ),
    Trials: each((dossier, prefix) =>
      readRegistry(dossier, yearOfFindings(findings))
        .running.slice(0, 1)
        .map((record) => runningTrial(record, prefix)),
    ),
    'Mechanism and hypotheses': mechanismStatements(findings),
    'Retracted or withdrawn': each(struckStatements),
  };
}

function sortOut({ relevant }: Dossier): Record<'benefit' | 'against' | 'laboratory', Appraised[]> {
  const weighed = relevant.filter(({ appraisal }) => appraisal.weight > 0 && appraisal.directness >= MIN_DIRECTNESS);
  const clinical = weighed.filter((record) => !isLaboratory(record));
  return {
    benefit: clinical.filter((record) => !isAgainst(record)),
    against: clinical.filter(isAgainst),
    laboratory: weighed.filter(isLaboratory),
  };
}

/** The heaviest records. Reviews overlap, so they take at most half the places while there are studies to fill them. */
function strongest(records: Appraised[], most: number): Appraised[] {
  const floor = (records[0]?.appraisal.weight ?? 0) / 6;
  const worthy = records.filter(({ appraisal }) => appraisal.weight >= floor);
  const reviews = worthy.filter(({ appraisal }) => appraisal.design === 'systematic_review');
  const studies = worthy.length - reviews.length;
  const surplus = reviews.slice(Math.max(Math.ceil(most / 2), most - studies));
  return worthy.filter((record) => !surplus.includes(record)).slice(0, most);
}

function harmStatements({ relevant }: Dossier): Statement[] {
  return relevant
    .filter((record) => record.appraisal.weight > 0 && record.appraisal.directness >= MIN_DIRECTNESS)
    .filter((record) => !isLaboratory(record) && record.appraisal.harms !== record.appraisal.quote)
    .flatMap((record) =>
      record.appraisal.harms ? [quoted(studyHeading(record), record.id, record.appraisal.harms)] : [],
    )
    .slice(0, 3);
}

function struckStatements({ relevant }: Dossier, prefix = ''): Statement[] {
  return relevant
    .filter((record) => isStruck(record) && !record.trial)
    .slice(0, 5)
    .map((record) => quoted(`${prefix}${studyHeading(record)}, given no weight`, record.id, record.title));
}
