import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import type { SourceName } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import { sourceStatusSchema } from '$lib/domain/run';
import type { App } from '$lib/server/app';
import { MAX_QUESTION_LENGTH } from '$lib/server/runs/run-request';
import { isLookUp, lookUpsOf } from '$lib/server/web/look-ups';
import { briefRecords, briefRecordSchema, limitSchema } from './brief-records';
import { answer, structured } from './result';

const HOLDINGS: Partial<Record<SourceName, string>> = {
  pubmed: "biomedical papers. It reads PubMed's own operators and field tags",
  clinicaltrials: 'registered trials, with their status and any posted results',
  europepmc: 'papers and preprints',
  biorxiv: 'biology preprints, which are not peer-reviewed',
  medrxiv: 'clinical preprints, which are not peer-reviewed',
  web: 'pages, which are leads and not evidence',
  library: "this server's own harvested preprints and imported records. It reads AND, OR, NOT and quoted phrases",
};

const inputSchema = z.object({
  query: z.string().max(MAX_QUESTION_LENGTH).describe('Key words, such as "metformin dementia".'),
  limit: limitSchema,
});

const outputSchema = z.object({
  query: z.string(),
  sources: z.array(sourceStatusSchema),
  evidence: z.array(briefRecordSchema).describe('Best match first.'),
});

/** A tool for each source that the app offers, and one for all of them. */
export function addSearchTools(server: McpServer, app: App): void {
  const { search, log } = app;
  for (const source of [undefined, ...search.sources]) {
    const name = `search_${source ?? 'all'}`;
    const label = source ? SOURCE_LABELS[source] : 'all sources';
    const holdings = source ? (HOLDINGS[source] ?? 'records') : 'papers, trials and preprints, merging duplicates';
    server.registerTool(
      name,
      {
        title: `Search: ${label}`,
        description: `Searches ${label} for ${holdings}. The records are ranked, but not filtered or appraised.`,
        inputSchema,
        outputSchema,
        annotations: { readOnlyHint: true },
      },
      ({ query, limit }, { signal }) =>
        answer(log, async () => {
          if (isLookUp(name)) await lookUpsOf(app).spend();
          const { evidence, sources } = await search.run(query, { source, limit, signal });
          const outage = !evidence.length && sources.every(({ status }) => status === 'failed');
          return structured({ query, sources, evidence: briefRecords(evidence.slice(0, limit)) }, outage);
        }),
    );
  }
}
