import { baseUrls } from './app';
import { papers, registeredTrial } from './mock-records';
import { serve } from './mock-server';

/**
 * Stands in for the sources. Europe PMC and the registry know one made-up drug; the others find nothing.
 * A service in `down` answers 503, and one that is held does not answer until `release`. Europe PMC also
 * gives the papers in `added`.
 */
export async function startMockSources() {
  const held = new Set();
  const waiting = new Map();
  const controls = { down: new Set(), aside: '', added: [] };

  function reply(service, query) {
    const known = /zorvatinib/i.test(query);
    if (service === 'pubmed') return { esearchresult: { count: '0', idlist: [] } };
    if (service === 'opentargets') return { data: { search: { hits: [] } } };
    if (service === 'clinicaltrials') return { totalCount: Number(known), studies: known ? [registeredTrial] : [] };
    const result = known && !/AND SRC:PPR/.test(query) ? [...papers(controls.aside), ...controls.added] : [];
    return { hitCount: result.length, resultList: { result } };
  }

  const { origin, close } = await serve(async (request, response) => {
    const url = new URL(request.url, 'http://sources');
    const service = url.pathname.split('/')[1];
    const form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
    const answer = () => {
      if (controls.down.has(service)) return response.writeHead(503).end('Down for maintenance');
      if (service === 'duckduckgo') {
        response.writeHead(200, { 'content-type': 'text/html' });
        return response.end('<div id="links" class="results"><div class="no-results">No results.</div></div>');
      }
      response.writeHead(200, { 'content-type': 'application/json' });
      response.end(JSON.stringify(reply(service, [...url.searchParams.values(), ...form.values()].join(' '))));
    };
    if (!held.has(service)) return answer();
    waiting.set(response, answer);
    response.on('close', () => waiting.delete(response));
  });

  return Object.assign(controls, {
    env: baseUrls(origin),
    close,
    hold: (service) => held.add(service),
    /** How many held requests are still open. */
    waiting: () => waiting.size,
    release() {
      held.clear();
      for (const answer of waiting.values()) answer();
      waiting.clear();
    },
  });
}
