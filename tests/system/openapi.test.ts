import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app';
import { collect, getJson, research, runEvents } from '../support/app-client';

const ROUTES = fileURLToPath(new URL('../../src/routes/api', import.meta.url));
let app, document, operations;

beforeAll(async () => {
  app = await startApp();
  document = await getJson(`${app.origin}/api/openapi.json`);
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
  );
});
afterAll(() => app.stop());

function expectToFit(schema, value) {
  const check = new AjvJsonSchemaValidator().getValidator({ ...schema, components: document.components });
  expect(check(value).errorMessage).toBeUndefined();
}

it('describes every route under src/routes/api, and no other', () => {
  const routes = readdirSync(ROUTES, { recursive: true })
    .filter((file) => file.endsWith('+server.ts'))
    .flatMap((file) => {
      const path = `/api/${dirname(file).replaceAll(sep, '/')}`.replace(/\[(\w+)[^\]]*\]/g, '{$1}');
      const methods = readFileSync(join(ROUTES, file), 'utf8').match(/(?<=^export [a-z ]+ )[A-Z]+\b/gm);
      return methods.map((method) => `${method} ${path}`);
    });
  const described = operations.map(({ method, path }) => `${method} ${path}`);
  expect(described.sort(), 'See src/lib/server/web/openapi/operations.ts').toEqual(routes.sort());
});

it('is OpenAPI 3.1, with distinct operation ids and references that resolve', () => {
  expect(document.openapi).toMatch(/^3\.1\./);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  const references = JSON.stringify(document).match(/(?<="\$ref":")[^"]+/g);
  const known = Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(references.filter((reference) => !known.includes(reference))).toEqual([]);
});

it('fits what the server takes and sends', async () => {
  const request = { question: 'Can ketamine treat depression?', offline: true, limits: { humansOnly: true } };
  const requestSchema = document.paths['/api/runs'].post.requestBody.content['application/json'].schema;
  expectToFit(requestSchema, request);
  expect(() => expectToFit(requestSchema, { mode: 'quick' })).toThrow();

  const run = await research(app.origin, request);
  const events = (await collect(runEvents(app.origin, run.id))).map(({ data }) => data);
  expectToFit({ type: 'array', items: { $ref: '#/components/schemas/RunEvent' } }, events);

  for (const { method, path, responses } of operations) {
    if (method !== 'GET' || !responses[200]?.content['application/json']?.schema) continue;
    const id = path.startsWith('/api/conversations') ? run.conversationId : run.id;
    const response = await fetch(`${app.origin}${path.replace('{id}', id)}?format=json`);
    const { content } = responses[response.status] ?? responses.default;
    expectToFit(content['application/json'].schema, await response.json());
  }
});
