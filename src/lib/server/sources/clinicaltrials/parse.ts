import { z } from 'zod';
import type { Evidence, Trial } from '$lib/domain/evidence';
import type { Page } from '../query/round';
import { trialUrl } from '../records/identifiers';
import { listOf, maybe, maybeText, readEach } from '../records/lenient';
import { oneLine } from '../records/markup';
import { authorFields } from '../records/paper';
import { markdownToText } from './markdown';
import { readPostedResults } from './posted-results';

const STOPPED = new Set(['TERMINATED', 'WITHDRAWN', 'SUSPENDED']);

const replySchema = z.object({ totalCount: maybe(z.number().int()), studies: z.array(z.unknown()) });

const names = listOf(z.string());
const dated = maybe(z.object({ date: z.string().regex(/^\d{4}(?:-\d\d){0,2}$/) }));
const studySchema = z.object({
  hasResults: maybe(z.boolean()),
  resultsSection: maybe(z.object({ outcomeMeasuresModule: z.object({ outcomeMeasures: z.array(z.unknown()) }) })),
  protocolSection: z.object({
    identificationModule: z.object({
      nctId: z.string().regex(/^NCT\d{8}$/),
      briefTitle: maybeText,
      officialTitle: maybeText,
    }),
    statusModule: maybe(
      z.object({
        overallStatus: maybeText,
        whyStopped: maybeText,
        startDateStruct: dated,
        primaryCompletionDateStruct: dated,
        completionDateStruct: dated,
      }),
    ),
    sponsorCollaboratorsModule: maybe(z.object({ leadSponsor: z.object({ name: z.string() }) })),
    descriptionModule: maybe(z.object({ briefSummary: maybeText, detailedDescription: maybeText })),
    conditionsModule: maybe(z.object({ conditions: names })),
    designModule: maybe(
      z.object({
        studyType: maybeText,
        phases: names,
        designInfo: maybe(z.object({ allocation: maybeText })),
        enrollmentInfo: maybe(z.object({ count: z.number(), type: maybeText })),
      }),
    ),
    armsInterventionsModule: maybe(
      z.object({
        armGroups: listOf(z.object({ label: z.string(), type: maybeText })),
        interventions: listOf(
          z.object({ name: z.string(), type: maybeText, otherNames: names, armGroupLabels: names }),
        ),
      }),
    ),
    referencesModule: maybe(
      z.object({ references: listOf(z.object({ pmid: z.string(), type: z.enum(['RESULT', 'DERIVED']) })) }),
    ),
  }),
});
type Study = z.infer<typeof studySchema>;

function readTrial({ protocolSection, resultsSection, hasResults }: Study): Trial {
  const { statusModule: status, designModule: design, armsInterventionsModule: arms } = protocolSection;
  const allocation = design?.designInfo?.allocation;
  const enrollment = design?.enrollmentInfo;
  const results = readPostedResults(resultsSection?.outcomeMeasuresModule.outcomeMeasures ?? []);
  return {
    status: status?.overallStatus ?? 'UNKNOWN',
    whyStopped: oneLine(markdownToText(status?.whyStopped ?? '')) || undefined,
    studyType: design?.studyType,
    phases: design?.phases ?? [],
    randomized: allocation ? allocation === 'RANDOMIZED' : undefined,
    enrollment: enrollment && { count: enrollment.count, actual: enrollment.type === 'ACTUAL' },
    conditions: protocolSection.conditionsModule?.conditions ?? [],
    interventions: (arms?.interventions ?? []).map(({ armGroupLabels, ...rest }) => ({
      ...rest,
      arms: armGroupLabels,
    })),
    arms: arms?.armGroups ?? [],
    completionDate: (status?.completionDateStruct ?? status?.primaryCompletionDateStruct)?.date,
    hasResults: hasResults ?? results.length > 0,
    results: results.length ? results : undefined,
    resultPmids: protocolSection.referencesModule?.references.map(({ pmid }) => pmid) ?? [],
  };
}

function readStudy(raw: unknown): Evidence | undefined {
  const study = studySchema.safeParse(raw).data;
  if (!study) return undefined;
  const { identificationModule, descriptionModule: description, statusModule } = study.protocolSection;
  const { nctId, briefTitle, officialTitle } = identificationModule;
  const trial = readTrial(study);
  const lines = [
    markdownToText(description?.briefSummary ?? description?.detailedDescription ?? ''),
    trial.whyStopped && `WHY STOPPED: ${trial.whyStopped}`,
    ...(trial.results ?? []).map(({ quote }) => quote),
  ];
  return {
    id: `nct:${nctId}`,
    source: 'clinicaltrials',
    ids: { nct: nctId },
    title: oneLine(briefTitle || officialTitle || nctId),
    url: trialUrl(nctId),
    ...authorFields([{ group: study.protocolSection.sponsorCollaboratorsModule?.leadSponsor.name }]),
    venue: 'ClinicalTrials.gov',
    date: statusModule?.startDateStruct?.date,
    text: lines.filter(Boolean).join('\n'),
    flags: STOPPED.has(trial.status) ? ['stopped'] : [],
    relevance: 0,
    trial,
  };
}

export function parseStudies(json: string): Page {
  const { totalCount, studies } = replySchema.parse(JSON.parse(json));
  return { hits: totalCount, records: readEach(studies, readStudy) };
}
