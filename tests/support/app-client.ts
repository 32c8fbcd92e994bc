export const postJson = (url, body, init = {}) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body), ...init });

export const getJson = async (url) => (await fetch(url)).json();

/** Yields `{ id, data }` for each SSE message as it arrives. Leaving the loop drops the connection. */
export async function* readSse(response) {
  let pending = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const messages = (pending + text).split('\n\n');
    pending = messages.pop();
    for (const message of messages) {
      const data = /^data: ([^\n]*)/m.exec(message)?.[1];
      const id = /^id: (\d+)/.exec(message)?.[1];
      if (data && data !== '[DONE]') yield { id: id && Number(id), data: JSON.parse(data) };
    }
  }
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Starts a run, and gives `{ id, conversationId }`. */
export async function startRun(origin, body) {
  const response = await postJson(`${origin}/api/runs`, body);
  if (response.status !== 202) throw new Error(`The run was refused: ${await response.text()}`);
  return response.json();
}

export async function* runEvents(origin, id, init = {}) {
  yield* readSse(await fetch(`${origin}/api/runs/${id}/events`, init));
}

/** Asks a question, and gives the run once it has ended. */
export async function research(origin, body) {
  const { id } = await startRun(origin, body);
  await collect(runEvents(origin, id));
  return getJson(`${origin}/api/runs/${id}`);
}
