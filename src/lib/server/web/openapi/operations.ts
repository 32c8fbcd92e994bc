import { z } from 'zod';
import { conversationListSchema } from '$lib/domain/conversation';
import { modelChoiceSchema } from '$lib/domain/models';
import { FORMATS, formatSchema } from '$lib/server/runs/export/export-run';
import { runRequestSchema } from '$lib/server/runs/run-request';
import { chatSchema } from '../chat-request';
import { correctionsSchema, listQuerySchema, renameSchema } from '../workspace-requests';
import { SCHEMAS } from './schemas';

/** A JSON body's schema, or the media types that a body may have, each with its schema if it has one. */
export type Content = z.ZodType | Record<string, z.ZodType | null>;

export interface Operation {
  id: string;
  summary: string;
  description?: string;
  query?: z.ZodObject;
  headers?: z.ZodObject;
  body?: Content;
  reply?: Content;
  /** 200 by default, or 204 where there is no reply. */
  status?: number;
}

const { Run, RunEvent, Conversation, ShareLink } = SCHEMAS;
const eventNumber = z.number().int().min(0).optional();

/** Every route under `/api`. A test fails when one is missing. */
export const OPERATIONS: Record<string, Operation> = {
  'POST /api/runs': {
    id: 'startRun',
    summary: 'Start researching a question',
    body: runRequestSchema,
    reply: Run.pick({ id: true, conversationId: true }),
    status: 202,
  },
  'GET /api/runs/{id}': { id: 'getRun', summary: 'Read the run so far', reply: Run },
  'GET /api/runs/{id}/events': {
    id: 'followRun',
    summary: "Stream a run's events",
    description: "The schema is that of each message's data. Resuming after the last event is answered 204.",
    query: z.object({ after: eventNumber }),
    headers: z.object({ 'Last-Event-ID': eventNumber }),
    reply: { 'text/event-stream': RunEvent },
  },
  'POST /api/runs/{id}/stop': { id: 'stopRun', summary: 'Stop the work', reply: Run },
  'GET /api/runs/{id}/export': {
    id: 'exportRun',
    summary: 'Download a run as a report, a table or references',
    query: z.object({ format: formatSchema.default('md') }),
    reply: { ...Object.fromEntries(Object.values(FORMATS).map(({ type }) => [type, null])), 'application/json': Run },
  },
  'PUT /api/runs/{id}/corrections': {
    id: 'correctRun',
    summary: 'Exclude records or correct their stance, and recompute the report',
    description: 'The list replaces the last one. An empty list restores the first report.',
    body: correctionsSchema,
    reply: Run,
  },
  'GET /api/runs/{id}/share': { id: 'getShareLink', summary: "Read a run's share link, if any", reply: ShareLink },
  'POST /api/runs/{id}/share': { id: 'shareRun', summary: 'Make a read-only link to a report', reply: ShareLink },
  'DELETE /api/runs/{id}/share': { id: 'revokeShareLink', summary: "Revoke a run's share link" },

  'POST /api/chat': {
    id: 'chat',
    summary: "Start a run, and answer with the AI SDK's UI message stream",
    body: chatSchema,
    reply: { 'text/event-stream': null },
  },
  'GET /api/conversations': {
    id: 'listConversations',
    summary: "List or search the visitor's conversations",
    description: 'Without the cookie that a page sets, the list is empty.',
    query: listQuerySchema,
    reply: conversationListSchema,
  },
  'GET /api/conversations/{id}': { id: 'getConversation', summary: 'Read a conversation', reply: Conversation },
  'PATCH /api/conversations/{id}': {
    id: 'renameConversation',
    summary: 'Rename a conversation',
    body: renameSchema,
    reply: Conversation.pick({ id: true, title: true }),
  },
  'DELETE /api/conversations/{id}': { id: 'deleteConversation', summary: 'Delete a conversation and its runs' },

  'POST /api/conversations/{id}/attachments': {
    id: 'attachFile',
    summary: 'Attach a file of references to a conversation, which is created on first use',
    query: z.object({ name: z.string().optional() }),
    body: { 'application/octet-stream': null },
    reply: SCHEMAS.Attached,
    status: 201,
  },
  'GET /api/conversations/{id}/attachments': {
    id: 'listAttachments',
    summary: "List a conversation's files",
    reply: z.object({ attachments: z.array(SCHEMAS.Attachment) }),
  },
  'DELETE /api/conversations/{id}/attachments/{attachmentId}': { id: 'removeAttachment', summary: 'Remove a file' },

  'GET /api/models': { id: 'getModels', summary: "Name the server's engine and the providers", reply: SCHEMAS.Models },
  'POST /api/models/test': {
    id: 'testModel',
    summary: 'Try a model and its key with one small call',
    body: modelChoiceSchema,
    reply: z.object({ engine: z.string() }),
  },

  'GET /api/health': { id: 'getHealth', summary: 'Check that the server answers', reply: SCHEMAS.Health },
  'GET /api/openapi.json': { id: 'describeApi', summary: 'Read this description', reply: { 'application/json': null } },
};
