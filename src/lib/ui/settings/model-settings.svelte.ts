import type { ModelChoice, VisitorProvider } from '$lib/domain/models';
import type { Mode } from '$lib/domain/run';

/** An empty provider or mode leaves the choice to the server. */
export type Choices = { provider: VisitorProvider | ''; model: string; apiKey: string; mode: Mode | '' };

const NONE: Choices = { provider: '', model: '', apiKey: '', mode: '' };
const STORAGE_KEY = 'model-settings';

export function modelChoiceOf({ provider, model, apiKey }: Choices): ModelChoice | undefined {
  if (!provider) return undefined;
  return provider === 'builtin' ? { provider } : { provider, model: model.trim(), apiKey: apiKey.trim() };
}

/** The visitor's choice of model. It is kept in sessionStorage, so a key outlasts a reload but not its tab. */
class ModelSettings {
  choices = $state.raw(NONE);

  get options(): { model?: ModelChoice; mode?: Mode } {
    return { model: modelChoiceOf(this.choices), mode: this.choices.mode || undefined };
  }

  /** Empty while nothing has been chosen. */
  get summary(): string {
    const { provider, model, mode } = this.choices;
    const engine = provider === 'builtin' ? 'Built-in engine' : provider && `Model: ${model || provider}`;
    return [engine, mode && `${mode} mode`].filter(Boolean).join(' · ');
  }

  restore(): void {
    try {
      this.choices = { ...this.choices, ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') };
    } catch {
      // Storage is blocked, so nothing was kept.
    }
  }

  save(choices = NONE): void {
    this.choices = choices;
    try {
      if (this.summary) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(choices));
      else sessionStorage.removeItem(STORAGE_KEY);
    } catch {
      // Storage is blocked: the choice lasts until the page is reloaded.
    }
  }
}

/** One for the tab. Only the browser ever changes it, so a server shares nothing between visitors. */
export const modelSettings = new ModelSettings();
