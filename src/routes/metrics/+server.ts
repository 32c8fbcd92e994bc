import type { RequestHandler } from './$types';

export const GET: RequestHandler = ({ locals: { app } }) =>
  app.metrics.scrape({ ...app.runs.load(), openStreams: app.traffic.openStreams });
