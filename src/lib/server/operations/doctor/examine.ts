import { createRedactor } from '$lib/server/log';
import type { Settings } from '$lib/server/settings';
import { secretsOf } from '../secrets';
import { checkEmbeddingModel, checkLanguageModel } from './check-models';
import { checkServices } from './check-services';
import { checkStorage } from './check-storage';
import { messageOf, problem, type Diagnosis, type Finding } from './finding';

const CHECKS: Record<string, (settings: Settings) => Diagnosis | Promise<Diagnosis>> = {
  Storage: checkStorage,
  'Language model': checkLanguageModel,
  'Embedding model': checkEmbeddingModel,
};

/** Tries all that a deployment depends on. One part's failure never hides another's. */
export async function examine(readSettings: () => Settings): Promise<Finding[]> {
  let settings: Settings;
  try {
    settings = readSettings();
  } catch (error) {
    return [{ name: 'Settings', ...problem(messageOf(error), 'Correct it in the environment or in .env.') }];
  }
  const own = Object.entries(CHECKS).map(async ([name, check]) => {
    try {
      return { name, ...(await check(settings)) };
    } catch (error) {
      return { name, ...problem(messageOf(error)) };
    }
  });
  const redact = createRedactor(secretsOf(settings));
  const findings = (await Promise.all([...own, checkServices(settings)])).flat();
  return findings.map((finding) => ({ ...finding, message: redact(finding.message) }));
}
