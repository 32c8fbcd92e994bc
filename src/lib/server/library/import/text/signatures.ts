import { AppError } from '$lib/domain/errors';

const EXPORT_INSTEAD = 'Export the references as RIS, PubMed format, PubMed XML, BibTeX or CSV, or list PMIDs or DOIs.';
const SAVE_AS_CSV = 'Save the sheet as CSV.';

/** Tried in order on a file's first bytes, read as Latin-1. */
const BINARY: [RegExp, name: string, advice?: string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^PK[^]*\bxl\/(?:workbook|worksheets|_rels)/, 'an Excel workbook (.xlsx)', SAVE_AS_CSV],
  [/^PK[^]*word\/(?:document|_rels)/, 'a Word document (.docx)'],
  [/^PK[^]*opendocument\.spreadsheet/, 'an OpenDocument spreadsheet', SAVE_AS_CSV],
  [/^PK[^\P{Cc}\s]/u, 'a ZIP archive', 'Unpack it first.'],
  [/^\xD0\xCF.\xE0/, 'an old Excel or Word file (.xls or .doc)', SAVE_AS_CSV],
  [/^\p{Cc}\x8B/u, 'a gzip archive', 'Unpack it first.'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^SQLite format 3/, 'a database'],
  [/^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/, 'a picture'],
];

const TEXT: [RegExp, name: string][] = [
  [/^\s*<(?:!doctype html|html)/i, 'a web page'],
  [/^\s*<[^]*<rec-number|^\s*<[^]*<records>/, 'EndNote XML'],
  [/^\s*<[?\w]/, 'XML, but not PubMed’s'],
  [/^\s*(?:\[\s*\{|\{\s*")/, 'JSON'],
  [/^%0 \w/m, 'in EndNote’s tagged format'],
  [/^FN (?:Clarivate|Thomson|ISI)/m, 'in Web of Science’s plain text format'],
];

const refusal = (problem: string, advice = EXPORT_INSTEAD): AppError =>
  new AppError('unknown_format', `${problem} ${advice}`, 415);

export function refuseIfBinary(head: Buffer): void {
  const text = head.toString('latin1');
  const [, name, advice] = BINARY.find(([signature]) => signature.test(text)) ?? [];
  if (name) throw refusal(`The file is ${name}, which can't be imported.`, advice);
}

/** The error for text that no reader claims. */
export function unknownFormat(head: string): AppError {
  if (!head.trim()) return new AppError('empty_file', 'The file is empty.');
  const [, name] = TEXT.find(([signature]) => signature.test(head)) ?? [];
  if (name) return refusal(`The file is ${name}, which can't be imported.`);
  return refusal('The file is in an unknown format.', `${EXPORT_INSTEAD} A table needs a Title, PMID or DOI column.`);
}
