import type { Flag, Stance } from '$lib/domain/evidence';
import type { VerdictLabel } from '$lib/domain/report';
import type { IconName } from './icons';

export type Tone = 'neutral' | 'good' | 'hopeful' | 'caution' | 'bad';

/** Every colour comes with a shape, so that colour is never the only signal. */
type Look = { tone: Tone; icon: IconName };

export const VERDICT_LOOKS: Record<VerdictLabel, Look> = {
  supported: { tone: 'good', icon: 'check' },
  promising: { tone: 'hopeful', icon: 'rising' },
  mixed: { tone: 'caution', icon: 'scales' },
  not_supported: { tone: 'bad', icon: 'cross' },
  insufficient: { tone: 'neutral', icon: 'question' },
};

export const STANCE_LOOKS: Record<Stance, Look> = {
  benefit: { tone: 'good', icon: 'check' },
  no_effect: { tone: 'caution', icon: 'equal' },
  harm: { tone: 'bad', icon: 'alert' },
  unclear: { tone: 'neutral', icon: 'question' },
};

export const FLAG_LOOKS: Record<Flag, Look> = {
  preprint: { tone: 'caution', icon: 'info' },
  retracted: { tone: 'bad', icon: 'alert' },
  withdrawn: { tone: 'bad', icon: 'alert' },
  concern: { tone: 'bad', icon: 'alert' },
  stopped: { tone: 'caution', icon: 'stop' },
};
