import type { Settings } from '$lib/server/settings';

/** A shorter value would match ordinary words, and blanking those would show what it is. */
const SHORTEST = 6;

function passwordsIn(address: string): string[] {
  if (!URL.canParse(address)) return [];
  const { password, searchParams } = new URL(address);
  const decoded = new URLSearchParams(`password=${password.replaceAll('+', '%2B').replaceAll('&', '%26')}`);
  return [password, ...decoded.getAll('password'), ...searchParams.getAll('password')];
}

/** The settings' keys and tokens, and the passwords inside their addresses. */
export function secretsOf(settings: Settings): string[] {
  return Object.entries(settings)
    .flatMap(([name, value]) => {
      if (typeof value !== 'string') return [];
      return /_(?:KEY|TOKEN)$/.test(name) ? [value] : passwordsIn(value);
    })
    .filter((secret) => secret.length >= SHORTEST);
}
