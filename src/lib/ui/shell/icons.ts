const RING = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0';

/** Stroked paths on a 24 × 24 grid. */
export const ICONS = {
  alert: 'M12 4 2.5 20h19zM12 10v4M12 17v.1',
  'arrow-down': 'M12 5v14M6 13l6 6 6-6',
  'arrow-right': 'M5 12h14M13 6l6 6-6 6',
  'arrow-up': 'M12 19V5M6 11l6-6 6 6',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  chevron: 'M6 9l6 6 6-6',
  cross: 'M6 6l12 12M18 6 6 18',
  clip: 'M19 11.5 12 18.5a4.6 4.6 0 0 1-6.5-6.5L13 4.5a3 3 0 0 1 4.3 4.3l-7.3 7.3a1.4 1.4 0 0 1-2-2L14.5 7.6',
  clipboard: 'M9 3h6v4H9zM9 5H6v16h12V5h-3',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  equal: 'M6 9h12M6 15h12',
  external: 'M8 16l9-9M9 7h8v8',
  filter: 'M4 7h16M7 12h10M10 17h4',
  info: `${RING}M12 11v5M12 8v.1`,
  link: 'M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11',
  menu: 'M4 7h16M4 12h16M4 17h10',
  moon: 'M20 14A8 8 0 1 1 10 4a6.5 6.5 0 0 0 10 10',
  pencil: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  plus: 'M12 5v14M5 12h14',
  question: 'M8.5 9a3.5 3.5 0 1 1 5.5 3c-1.3.8-2 1.5-2 3M12 19v.1',
  quote: 'M10 12H4V6h6v7c0 3-2 5-5 5M20 12h-6V6h6v7c0 3-2 5-5 5',
  retry: 'M4 5v5h5M4.5 10A8 8 0 1 1 5 16',
  rising: 'M4 17l6-6 3 3 7-7M15 7h5v5',
  scales: 'M12 4v16M8 20h8M5 7h14M5 7l-3 7c2 2 4 2 6 0zM19 7l-3 7c2 2 4 2 6 0z',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 20 20',
  sliders: 'M4 8h9M17 8h3M4 16h3M11 16h9M17 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0M11 16a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
  spinner: 'M21 12a9 9 0 1 1-9-9',
  stop: 'M7 7h10v10H7z',
  sun: 'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1',
};

export type IconName = keyof typeof ICONS;
