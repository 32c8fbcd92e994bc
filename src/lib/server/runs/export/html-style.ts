export const STYLE = `
:root { color-scheme: light; --muted: #58635f; --line: #d5d9d2; --accent: #0d6e66; }
body { max-width: 48rem; margin: 0 auto; padding: 2.5rem 1rem; color: #18211f; background: #fff;
  font: 1rem/1.55 Inter, ui-sans-serif, system-ui, 'Segoe UI', Roboto, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0.2em 0; font-size: 1.75em; line-height: 1.2; }
h2 { margin: 1.6em 0 0.5em; font-size: 1.2em; line-height: 1.3; break-after: avoid; }
p { margin: 0.5em 0; orphans: 3; widows: 3; }
ul, ol { margin: 0.5em 0; padding-left: 1.4em; }
li { margin: 0.4em 0; }
li, tr, figure, blockquote, .verdict { break-inside: avoid; }
a { color: var(--accent); }
blockquote { margin: 0.5em 0; padding-left: 0.8em; border-left: 3px solid var(--line); }
blockquote p { margin: 0; }
table { width: 100%; border-collapse: collapse; font-size: 0.82em; line-height: 1.4; }
th, td { padding: 0.45em 0.8em 0.45em 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
section:has(table) { overflow-x: auto; }
figure { margin: 1.2em 0; }
figure svg { display: block; margin-bottom: 0.6em; max-width: 100%; height: auto; }
.origin { color: var(--accent); font-size: 0.85em; font-weight: 600; }
.aside, figcaption { color: var(--muted); font-size: 0.875em; }
.cite { font-size: 0.85em; font-weight: 600; text-decoration: none; }
.verdict { margin: 1.4em 0; padding: 0.9em 1.1em; border: 1px solid var(--line); border-left: 5px solid var(--tone, var(--muted)); border-radius: 0.5em; }
.verdict h2 { margin-top: 0; color: var(--tone); }
.verdict blockquote { color: var(--muted); font-size: 0.9em; }
.supported { --tone: #166b35; }
.promising { --tone: #1c5aa6; }
.mixed { --tone: #805000; }
.not_supported { --tone: #ab2a24; }
.method ul { font-size: 0.8em; line-height: 1.4; }
.references ol { padding-left: 2.2em; font-size: 0.92em; }
.references li { margin: 0.9em 0; }
.references p { margin: 0.1em 0; }
.references :target { background: #fdf6d3; }
.mark { padding: 0 0.4em; border: 1px solid; border-radius: 0.3em; color: #805000; font-size: 0.8em; white-space: nowrap; }
@page { margin: 18mm 17mm; @bottom-center { content: counter(page) ' / ' counter(pages); font: 8pt sans-serif; color: #58635f; } }
@media print {
  body { max-width: none; padding: 0 2px; font-size: 10pt; }
  figure svg { max-height: 220mm; }
  a { text-decoration: none; }
  section:has(table) { overflow: visible; }
}
`;
