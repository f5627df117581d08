import { z } from 'zod';
import { VERSION } from '../../platform/paths.ts';
import type { Route } from './route.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const errorSchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: described }) {
      if (zodSchema instanceof z.ZodDate) Object.assign(described, { type: 'string', format: 'date-time' });
    },
  });
  return rest;
}

const json = (schema: z.ZodType, io: 'input' | 'output'): object => ({
  'application/json': { schema: jsonSchema(schema, io) },
});

function parameters(schema: z.ZodType | undefined, place: 'path' | 'query'): object[] {
  const { properties = {}, required = [] } = schema ? jsonSchema(schema, 'input') : {};
  return Object.entries(properties).map(([name, each]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: each,
  }));
}

function operation({ summary, access, params, query, body, upload, returns, status = 200 }: Route): object {
  const content = typeof returns === 'string' ? { [returns]: {} } : returns && json(returns, 'output');
  return {
    summary,
    'x-access': access,
    ...(access === 'public' && { security: [] }),
    parameters: [...parameters(params, 'path'), ...parameters(query, 'query')],
    ...(body && { requestBody: { content: json(body, 'input') } }),
    ...(upload && { requestBody: { required: true, content: { 'application/octet-stream': {} } } }),
    responses: {
      [content ? status : 204]: { description: 'Success', content },
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

export function describeApi(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = `/api/v1${route.path.replace(/:(\w+)/g, '{$1}')}`;
    paths[path] = { ...paths[path], [route.method]: operation(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Deskhand', version: VERSION },
    security: [{ adminToken: [] }, { session: [] }],
    paths,
    components: {
      securitySchemes: {
        adminToken: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: 'deskhand.session_token' },
      },
      responses: { Error: { description: 'The cause, in plain words', content: json(errorSchema, 'output') } },
    },
  };
}
