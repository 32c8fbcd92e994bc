import type { Component } from 'svelte';
import type { IconName } from '$lib/ui/shell/icons';
import type { Conversation } from './conversation.svelte';

type Panel = {
  title: string;
  hint: string;
  icon: IconName;
  load: () => Promise<{ default: Component<{ conversation: Conversation; close: () => void }> }>;
};

export type PanelName = 'limits' | 'attachments' | 'model';

/** What the composer's menu opens. Most visitors open none, so each is fetched when it is wanted. */
export const PANELS: Record<PanelName, Panel> = {
  limits: {
    title: 'Limit the search',
    hint: 'By source, years or kind of study',
    icon: 'filter',
    load: () => import('./limits-panel.svelte'),
  },
  attachments: {
    title: 'Attach your papers',
    hint: 'From a reference manager',
    icon: 'clip',
    load: () => import('./attachments-panel.svelte'),
  },
  model: {
    title: 'Model settings',
    hint: 'Bring your own key',
    icon: 'sliders',
    load: () => import('$lib/ui/settings/settings-panel.svelte'),
  },
};
