import { isStruck, type Appraised } from '$lib/domain/evidence';
import { CERTAINTY_LABELS, VERDICT_LABELS } from '$lib/domain/labels';
import type { Section, Statement } from '$lib/domain/report';
import { isPair } from '$lib/domain/topic';
import { capitalised } from '$lib/domain/words';
import type { Dossier } from '../weigh/dossier';
import { readRegistry } from '../weigh/registry';
import { candidateName } from './candidates';
import { studyHeading } from './describe-study';
import { yearOfFindings, type Findings } from './findings';
import { mechanismStatements } from './mechanisms';
import { harmStatements, sortOut, strongest } from './selection';
import { computed, keyFinding, quoted } from './statements';
import { outlookStatements, runningTrial, trialStatements } from './trials';
import { listed } from './wording';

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
    ...wholeSection(dossier),
    Harms: harmStatements(dossier, 3),
    'Laboratory findings': laboratory.slice(0, dossier.strength === 'weak' ? 3 : 2).map((record) => keyFinding(record)),
    Trials: trialStatements(registry),
    'Mechanism and hypotheses': mechanismStatements(findings),
    'Retracted or withdrawn': struckStatements(dossier),
    'What would change this verdict': outlookStatements(dossier, registry),
  };
}

function openBody(findings: Findings): Record<string, Statement[]> {
  const { approved } = findings;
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

/** Sets the answer for the whole condition beside the narrower one that was asked for. */
function wholeSection({ whole }: Dossier): Record<string, Statement[]> {
  if (!whole || whole.label === 'insufficient') return {};
  const { label, certainty, balance, pair } = whole;
  const verdict = `${VERDICT_LABELS[label].toLowerCase()} (${CERTAINTY_LABELS[certainty]} certainty)`;
  const leading = [
    ...(label === 'not_supported' ? [] : balance.for.slice(0, 1)),
    ...(label === 'mixed' || label === 'not_supported' ? balance.against.slice(0, 1) : []),
  ];
  return {
    'The wider picture': [
      computed(
        `For ${pair.condition.name} as a whole, the verdict would be: ${verdict}. That may not hold for the narrower question.`,
      ),
      ...leading.map((record) => keyFinding(record)),
    ],
  };
}

function struckStatements({ relevant }: Dossier, prefix = ''): Statement[] {
  return relevant
    .filter((record) => isStruck(record) && !record.trial && record.appraisal.caveat !== 'other_aim')
    .slice(0, 5)
    .map((record) => quoted(`${prefix}${studyHeading(record)}, given no weight`, record.id, record.title));
}
