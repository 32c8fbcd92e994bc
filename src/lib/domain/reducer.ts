import type { Revision, RunEvent } from './events';
import type { Run } from './run';

export function isTerminal(event: RunEvent): boolean {
  return event.type === 'complete' || event.type === 'stopped' || event.type === 'failed';
}

export function emptyRun(question = ''): Run {
  return {
    id: '',
    conversationId: '',
    question,
    mode: 'simple',
    status: 'running',
    engine: 'builtin',
    startedAt: '',
    topic: null,
    limits: {},
    steps: [],
    sources: [],
    queries: [],
    flow: { found: 0, duplicates: 0, offTopic: 0, kept: 0 },
    notices: [],
    evidence: [],
    assessments: [],
    draft: '',
    report: null,
    corrections: [],
  };
}

/** Gives the run after one more event. Never changes its arguments, and keeps untouched parts identical. */
export function reduce(run: Run, event: RunEvent | Revision): Run {
  if (run.place !== undefined) return reduce(outOfQueue(run), event);
  switch (event.type) {
    case 'started': {
      const { type, at, ...identity } = event;
      return { ...run, ...identity, startedAt: at };
    }
    case 'queued':
      return { ...run, place: event.place };
    case 'admitted':
      return run;
    case 'restarted': {
      const { id, conversationId, question, mode, engine, startedAt } = run;
      return { ...emptyRun(question), id, conversationId, mode, engine, startedAt, notices: [event.notice] };
    }
    case 'planned':
      return { ...run, topic: event.topic, limits: event.limits };
    case 'searching':
    case 'judging':
    case 'hypothesizing':
    case 'analyzing':
    case 'reporting': {
      const { type, ...step } = event;
      return { ...run, steps: [...run.steps, { phase: type, ...step }] };
    }
    case 'source':
      return {
        ...run,
        sources: upsert(run.sources, [event.source], (source) => source.name),
        queries: [...run.queries, ...event.queries],
      };
    case 'evidence': {
      const kept = run.evidence.filter((record) => !event.replaces?.includes(record.id));
      return { ...run, evidence: upsert(kept, event.evidence, (record) => record.id) };
    }
    case 'appraised':
      return { ...run, evidence: rescore(run, event.changes), flow: event.flow };
    case 'revised':
      return { ...run, evidence: rescore(run, event.changes), corrections: event.corrections, report: event.report };
    case 'assessed':
      return { ...run, assessments: [...run.assessments, event.assessment] };
    case 'notice':
      return { ...run, notices: upsert(run.notices, [event.notice], ({ code, message }) => `${code} ${message}`) };
    case 'usage':
      return { ...run, usage: event.usage };
    case 'text': {
      const draftReferences = [...(run.draftReferences ?? []), ...(event.cited ?? [])];
      return { ...run, draft: run.draft + event.markdown, draftReferences };
    }
    case 'complete':
      return { ...run, status: 'complete', report: event.report, draft: '', draftReferences: [] };
    case 'stopped':
      return { ...run, status: 'stopped' };
    case 'failed':
      return { ...run, status: 'failed', error: event.error };
  }
}

export function replay(events: Iterable<RunEvent>): Run {
  let run = emptyRun();
  for (const event of events) run = reduce(run, event);
  return run;
}

const outOfQueue = ({ place, ...run }: Run): Run => run;

function rescore({ evidence }: Run, changes: Revision['changes']): Run['evidence'] {
  const byId = new Map(changes.map((change) => [change.id, change]));
  return evidence.map((record) => (byId.has(record.id) ? { ...record, ...byId.get(record.id) } : record));
}

function upsert<Item>(items: Item[], additions: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map([...items, ...additions].map((item) => [keyOf(item), item])).values()];
}
