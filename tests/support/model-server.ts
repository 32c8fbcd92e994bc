import { json } from 'node:stream/consumers';
import { serve } from './mock-server';
import { honest, inventing } from './model-answers';
import { WIRES } from './model-wires';

const REFUSALS = {
  bad_key: [401, 'invalid_api_key'],
  no_credit: [429, 'insufficient_quota'],
  rate_limited: [429, 'rate_limit_exceeded'],
  unknown_model: [404, 'model_not_found'],
  down: [500, 'server_error'],
};

/**
 * Stands in for OpenAI, Anthropic and a chat-completions server on loopback. Gives `{ env, origin, requests, behave,
 * waiting, close }`; `env` points every hosted provider at it, and `${origin}/v1` serves as LLM_BASE_URL.
 *
 * A behaviour is `honest`, `wrapped` (thinking, prose and a fence), `schemaless` (refuses structured output), `inventing`,
 * `garbage`, `hang`, `dying` (in mid-stream), a key of REFUSALS, or a function of the request that gives one of those or
 * a reply, `{ json }`, `{ text }` or `{ calls }`. A key such as `sk-bad_key` gets the refusal that it names.
 */
export async function startModelServer(initial?) {
  let behaviour = initial ?? 'honest';
  const requests = [];
  const held = new Set();
  const server = await serve(async (incoming, response) => {
    const wire = WIRES[incoming.url.replace('/v1', '')];
    if (!wire) return response.writeHead(404).end();
    const body = await json(incoming);
    const key = incoming.headers['x-api-key'] ?? incoming.headers.authorization?.replace('Bearer ', '') ?? '';
    const { system, prompt, schema } = wire.read(body);
    const task = /Task: (\w+)/.exec(system)?.[1];
    const request = { path: incoming.url, key, body, system, task, data: task === 'test' ? {} : JSON.parse(prompt) };
    requests.push(request);

    const named = Object.keys(REFUSALS).find((name) => key.includes(name));
    const act = named ?? (typeof behaviour === 'function' ? await behaviour(request) : behaviour);
    const refusal = act === 'schemaless' && schema ? [400, 'invalid_request_error'] : REFUSALS[act];
    if (refusal) {
      const [status, code] = refusal;
      // Real providers repeat part of a key. This one repeats all of it.
      const error = { type: code, code, message: `Refused the request made with ${key}.` };
      response.writeHead(status, { 'content-type': 'application/json', 'retry-after': '0' });
      return response.end(JSON.stringify({ type: 'error', error }));
    }
    if (act === 'hang') {
      held.add(response);
      return response.on('close', () => held.delete(response));
    }

    const reply = replyOf(act, request);
    const usage = {
      input: Math.ceil((system + prompt).length / 4),
      output: Math.ceil(JSON.stringify(reply).length / 4),
    };
    if (!body.stream) {
      return response.setHeader('content-type', 'application/json').end(JSON.stringify(wire.whole(reply, usage)));
    }
    const frames = wire
      .stream(reply.text.match(/[^]{1,40}/g) ?? [], usage)
      .map((event) => `${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    if (act !== 'dying') return response.end(frames.join(''));
    response.write(frames.slice(0, frames.length * 0.7).join(''));
    setTimeout(() => response.destroy(), 300);
  });
  const url = `${server.origin}/v1`;
  return {
    ...server,
    env: { OPENAI_BASE_URL: url, ANTHROPIC_BASE_URL: url, HF_BASE_URL: url },
    requests,
    behave: (next) => void (behaviour = next),
    waiting: () => held.size,
  };
}

function replyOf(act, request) {
  if (act === 'garbage') return { text: 'Certainly! {{ <tool_call>search</tool_call> Result: a miracle', calls: [] };
  const {
    json,
    text,
    calls = [],
  } = typeof act === 'object' ? act : (act === 'inventing' ? inventing : honest)(request);
  const plain = text ?? (json ? JSON.stringify(json) : '');
  const wrapped = `<think>Perhaps {"items": []}?</think>Here it is:\n\`\`\`json\n${plain}\n\`\`\`\nAnything else?`;
  return { text: act === 'wrapped' && json ? wrapped : plain, calls };
}
