import { z } from 'zod';
import { description, license, version } from '../../../../../package.json';
import { OPERATIONS, type Content, type Operation } from './operations';
import { SCHEMAS } from './schemas';

const uri = (id: string): string => `#/components/schemas/${id}`;
/** A request's schema is wanted before its transforms, and a reply's has none. This form also lets a reply gain fields. */
const AS_SENT = { io: 'input' } as const;

/** The OpenAPI 3.1 description of every route under `/api`. */
export function describeApi(): object {
  const names = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) names.add(schema, { id });

  /** A schema with no name of its own takes its operation's. */
  const contentOf = (content: Content, id: string): object => {
    const types = content instanceof z.ZodType ? { 'application/json': content } : content;
    const entries = Object.entries(types).map(([type, schema]) => {
      if (!schema) return [type, {}];
      if (!names.has(schema)) names.add(schema, { id: id.charAt(0).toUpperCase() + id.slice(1) });
      return [type, { schema: { $ref: uri(names.get(schema)?.id ?? id) } }];
    });
    return Object.fromEntries(entries);
  };

  const paths: Record<string, Record<string, object>> = {};
  for (const [route, operation] of Object.entries(OPERATIONS)) {
    const [method = '', path = ''] = route.split(' ');
    const { id, summary, body, reply, status = reply ? 200 : 204 } = operation;
    (paths[path] ??= {})[method.toLowerCase()] = {
      operationId: id,
      summary,
      description: operation.description,
      parameters: parametersOf(path, operation),
      requestBody: body && { required: true, content: contentOf(body, `${id}Request`) },
      responses: {
        [status]: { description: 'Success.', content: reply && contentOf(reply, `${id}Reply`) },
        default: { description: 'A refusal or a fault.', content: contentOf(SCHEMAS.Error, 'Error') },
      },
    };
  }

  const schemas = Object.entries(z.toJSONSchema(names, { ...AS_SENT, uri }).schemas).map(
    ([name, { $schema, $id, ...schema }]) => [name, schema],
  );
  return {
    openapi: '3.1.0',
    info: { title: 'DeepCritical', description, version, license: { name: license, identifier: license } },
    servers: [{ url: '/' }],
    paths,
    components: { schemas: Object.fromEntries(schemas) },
  };
}

function parametersOf(path: string, { query, headers }: Operation): object[] {
  const inPath = Object.fromEntries([...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, z.string()]));
  return Object.entries({ path: z.object(inPath), query, header: headers }).flatMap(([place, fields]) => {
    const { properties = {}, required = [] } = fields ? z.toJSONSchema(fields, AS_SENT) : {};
    return Object.entries(properties).map(([name, schema]) => ({
      name,
      in: place,
      required: required.includes(name),
      schema,
    }));
  });
}
