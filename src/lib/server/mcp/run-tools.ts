import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { CallToolResult, ServerNotification, ServerRequest } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { AppError } from '$lib/domain/errors';
import type { RunEvent } from '$lib/domain/events';
import { describePlace } from '$lib/domain/labels';
import { limitsSchema } from '$lib/domain/limits';
import { modeSchema } from '$lib/domain/run';
import type { App } from '$lib/server/app';
import { listRecords } from '$lib/server/runs/export/records';
import { parseRequest, runRequestSchema } from '$lib/server/runs/run-request';
import { briefRecords, briefRecordSchema, limitSchema } from './brief-records';
import { briefRun, briefRunSchema } from './brief-run';
import { answer, structured } from './result';

type Call = RequestHandlerExtra<ServerRequest, ServerNotification>;

const runId = z.string().describe("The run's id.");
const READ_ONLY = { readOnlyHint: true, openWorldHint: false };

const RESEARCH = {
  title: 'Research a question',
  description:
    'Searches, appraises and weighs the evidence on a drug for a condition, and gives a graded report in which ' +
    'each finding cites a quote. Name only a condition, or only a drug, to get ranked candidates.',
  inputSchema: z.object({
    question: z.string().describe('Such as "Can ketamine treat depression?"'),
    conversationId: z.string().optional().describe("An earlier result's, to ask a follow-up."),
    limits: limitsSchema.optional().describe('Confines the evidence.'),
    mode: modeSchema.optional().describe('advanced needs a language model on the server.'),
    offline: z.boolean().optional().describe('Use the small sample library, and no network.'),
  }),
  outputSchema: briefRunSchema,
  annotations: { destructiveHint: false },
};

const GET_RUN = {
  title: 'Fetch a run',
  description: "Gives a run's status and, once it is complete, its report.",
  inputSchema: z.object({ id: runId }),
  outputSchema: briefRunSchema,
  annotations: READ_ONLY,
};

const GET_EVIDENCE = {
  title: "Fetch a run's records",
  description: "Pages through a run's records, with their abstracts and appraisals: the cited ones first, in order.",
  inputSchema: z.object({
    id: runId,
    evidenceId: z.string().optional().describe('Give this one record alone.'),
    offset: z.number().int().min(0).default(0).describe('How many records to skip.'),
    limit: limitSchema,
  }),
  outputSchema: z.object({ evidence: z.array(briefRecordSchema), total: z.number().int() }),
  annotations: READ_ONLY,
};

export function addRunTools(server: McpServer, app: App): void {
  const { runs, log } = app;
  server.registerTool('research', RESEARCH, (input, call) => answer(log, () => research(app, input, call)));
  server.registerTool('get_run', GET_RUN, ({ id }) =>
    answer(log, async () => structured(briefRun(await runs.get(id)))),
  );
  server.registerTool('get_evidence', GET_EVIDENCE, ({ id, evidenceId, offset, limit }) =>
    answer(log, async () => {
      const records = listRecords(await runs.get(id)).map(({ record }) => record);
      const wanted = evidenceId ? records.filter((record) => record.id === evidenceId) : records;
      if (evidenceId && !wanted.length) throw new AppError('not_found', 'The run has no record with this id.', 404);
      return structured({ evidence: briefRecords(wanted.slice(offset, offset + limit)), total: wanted.length });
    }),
  );
}

async function research({ runs, conversations }: App, input: unknown, call: Call): Promise<CallToolResult> {
  const request = parseRequest(runRequestSchema, input);
  // A mistyped id is refused, rather than answered without the earlier turns.
  if (request.conversationId !== undefined) await conversations.get(request.conversationId, undefined);
  const { id } = await runs.start(request);

  const progressToken = call._meta?.progressToken;
  for await (const { event, number } of runs.follow(id, 0, call.signal)) {
    const message = describe(event);
    if (progressToken === undefined || !message) continue;
    const params = { progressToken, progress: number, message };
    await call.sendNotification({ method: 'notifications/progress', params });
  }
  const run = call.signal.aborted ? await runs.stop(id) : await runs.get(id);
  return structured(briefRun(run), run.status !== 'complete');
}

function describe(event: RunEvent): string | undefined {
  if (event.type === 'started') return `Started run ${event.id}`;
  if (event.type === 'queued') return describePlace(event.place);
  return 'message' in event ? event.message : undefined;
}
