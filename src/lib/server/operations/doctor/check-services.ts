import type { Settings } from '$lib/server/settings';
import { SourceError, type FailureKind } from '$lib/server/sources/http/source-error';
import { createLiveSources } from '$lib/server/sources/live-sources';
import { messageOf, problem, type Diagnosis, type Finding } from './finding';
import { createProbes, type Probe } from './probes';
import { FORMAT_ADVICE } from './shape';

function adviceFor({ setting }: Probe, kind: FailureKind, { NCBI_API_KEY }: Settings): string {
  const isPubmed = setting === 'PUBMED_BASE_URL';
  if (isPubmed && NCBI_API_KEY && kind === 'bad_query') return 'PubMed answers so to a wrong key. Check NCBI_API_KEY.';
  if (isPubmed && !NCBI_API_KEY && kind === 'limited') return 'Set NCBI_API_KEY: it has an allowance of its own.';
  const advice: Partial<Record<FailureKind, string>> = {
    unreachable: `Check the network and ${setting}. Behind a proxy, set HTTPS_PROXY.`,
    timeout: 'Try again later, or raise SEARCH_TIMEOUT.',
    refused: 'The service or a firewall is blocking this address. Try another network, or set HTTPS_PROXY.',
    limited: 'Wait a few minutes. Other programs at this address share its allowance.',
    unavailable: 'The fault is at the service. Try again later.',
    bad_reply: `It may be a maintenance page, or ${setting} may be wrong. If neither: ${FORMAT_ADVICE}`,
  };
  return advice[kind] ?? FORMAT_ADVICE;
}

async function diagnose(probe: Probe, settings: Settings): Promise<Diagnosis> {
  try {
    return await probe.ask(new AbortController().signal);
  } catch (error) {
    return problem(messageOf(error), error instanceof SourceError ? adviceFor(probe, error.kind, settings) : undefined);
  }
}

/** Tries every service at once. Each request has SEARCH_TIMEOUT, as in a run. */
export async function checkServices(settings: Settings): Promise<Finding[]> {
  const live = createLiveSources(settings);
  const probes = createProbes(live, settings);
  try {
    return await Promise.all(probes.map(async (probe) => ({ name: probe.name, ...(await diagnose(probe, settings)) })));
  } finally {
    await live.close();
  }
}
