import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';

const folder = process.env.DEEPCRITICAL_DATA;

export const hasRealData = Boolean(folder);

/** For `describe.skipIf(skipWithoutData('…'))`: says what is skipped, and why. */
export function skipWithoutData(what) {
  if (!hasRealData) console.warn(`Skipped ${what}: DEEPCRITICAL_DATA does not name a folder of real data.`);
  return !hasRealData;
}

export const dataPath = (...parts) => resolve(folder ?? '', ...parts);

export const readSample = (name) => readFileSync(dataPath('samples', name), 'utf8');

/** Reads a gzipped JSON Lines file, such as `corpus/pubmed.jsonl.gz`, or only the lines that match. */
export function readJsonLines(name, matching = /./) {
  const lines = gunzipSync(readFileSync(dataPath(name)))
    .toString()
    .split('\n');
  return lines.filter((line) => matching.test(line)).map((line) => JSON.parse(line));
}

/** Serves the real records on loopback, in this process. Gives `{ origin, env, faults, stats, close }`. */
export async function startLiteratureServer(options) {
  const { start } = await import(/* @vite-ignore */ pathToFileURL(dataPath('tools/literature-server/server.mjs')).href);
  return start(options);
}

/** Options for a server of only the records that match: indexing them all takes a quarter of a minute. */
export const recordsAbout = (pattern) => ({
  papers: readJsonLines('corpus/pubmed.jsonl.gz', pattern),
  trials: readJsonLines('corpus/trials.jsonl.gz', pattern),
  preprints: readJsonLines('corpus/preprints.jsonl.gz', pattern),
});
