import { AppError, isAppError } from '$lib/domain/errors';
import type { Log } from '$lib/server/log';

/** A chat client may send the whole conversation, reports included, with each question. */
export const MAX_BODY_MEGABYTES = 8;

export function errorResponse(error: AppError, headers?: Record<string, string>): Response {
  const { code, message, status } = error;
  return Response.json({ error: { code, message } }, { status, headers: { ...retryHeader(error), ...headers } });
}

export function retryHeader(error: AppError): Record<string, string> {
  return 'retryAfterSeconds' in error ? { 'retry-after': String(error.retryAfterSeconds) } : {};
}

/** Wraps a route, so that whatever it throws is answered as `{ error: { code, message } }`. */
export function api<Event extends { locals: { app: { log: Log } } }>(
  route: (event: Event) => Promise<Response>,
): (event: Event) => Promise<Response> {
  return async (event) => {
    try {
      return await route(event);
    } catch (error) {
      if (isAppError(error)) {
        if (error.status >= 500 && error.cause) event.locals.app.log.error({ err: error }, 'Request failed');
        return errorResponse(error);
      }
      event.locals.app.log.error({ err: error }, 'Request failed');
      return errorResponse(new AppError('internal', 'The server met a fault. Its log has the details.', 500));
    }
  };
}

/** Asking for JSON's own content type also keeps out forms that other sites post. */
export async function readJson(request: Request): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new AppError('not_json', 'Send a JSON body, with the header "Content-Type: application/json".', 415);
  }
  try {
    return await request.json();
  } catch (cause) {
    if ((cause as { status?: number }).status === 413) {
      throw new AppError('too_large', `The request is too large: the limit is ${MAX_BODY_MEGABYTES} MB.`, 413);
    }
    throw new AppError('bad_json', 'The request body is not valid JSON.', 400, { cause });
  }
}

/** Answers a request under `/api`, putting the refusals that no route sees into the API's own form. */
export async function answerApi(
  { request, route }: { request: Request; route: { id: string | null } },
  resolve: () => Response | Promise<Response>,
): Promise<Response> {
  if (route.id === null) return errorResponse(new AppError('not_found', 'The API has no such route.', 404));
  const response = await resolve();
  if (response.status === 405) {
    const allow = response.headers.get('allow') ?? '';
    const message = `This route takes ${allow}, not ${request.method}.`;
    return errorResponse(new AppError('method_not_allowed', message, 405), { allow });
  }
  if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
  return response;
}
