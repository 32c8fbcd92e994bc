export interface Download {
  format: string;
  name: string;
  hint: string;
  needsReport?: boolean;
  /** Whether a share link offers it. CSV would show every record, and JSON the ids that open the conversation. */
  shared?: boolean;
}

export const DOWNLOADS: Download[] = [
  { format: 'html', name: 'Web page', hint: 'With its figures; prints to PDF', needsReport: true, shared: true },
  { format: 'md', name: 'Markdown', hint: 'The report as text', needsReport: true, shared: true },
  { format: 'csv', name: 'CSV', hint: 'The evidence table, for a spreadsheet' },
  { format: 'ris', name: 'RIS', hint: 'For Zotero, EndNote or Mendeley', shared: true },
  { format: 'bibtex', name: 'BibTeX', hint: 'For LaTeX', shared: true },
  { format: 'json', name: 'JSON', hint: 'The whole run, for programs' },
];

export const SHARED_DOWNLOADS = DOWNLOADS.filter(({ shared }) => shared);
