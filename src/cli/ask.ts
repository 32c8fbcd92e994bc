import { createApp } from '$lib/server/app';
import { parseRequest, runRequestSchema } from '$lib/server/runs/run-request';
import { loadSettings } from '$lib/server/settings';
import { describeEvent } from './progress';
import { askedToEnd } from './signals';
import { printJson, printProgress, printResult } from './terminal';

export interface AskOptions {
  mode?: string;
  offline?: boolean;
  json?: boolean;
}

/** Never loads the embedding model: a run is over about as soon as the model would be ready. */
export async function ask(question: string, { json, ...options }: AskOptions): Promise<void> {
  const request = parseRequest(runRequestSchema, { question, ...options });
  const ending = askedToEnd();
  const app = await createApp(loadSettings());
  try {
    const { id } = await app.runs.start(request);
    const watch = async () => {
      for await (const { event } of app.runs.follow(id)) {
        const line = describeEvent(event);
        if (line) printProgress(line);
      }
    };
    const watching = watch();
    await Promise.race([watching, ending.then(() => app.runs.stop(id))]);
    await watching;

    const run = await app.runs.get(id);
    if (json) printJson(run);
    else if (run.report) printResult(run.report.markdown);
    if (run.status !== 'complete') process.exitCode = 1;
  } finally {
    await app.close();
  }
}
