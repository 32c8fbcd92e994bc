import { oneLine } from '$lib/server/sources/records/markup';
import { readName } from '$lib/server/sources/records/names';
import type { Author } from '$lib/server/sources/records/paper';
import { readFields } from './bibtex-fields';
import { MAX_RECORD_LENGTH, TOO_LONG, type Citation, type Format } from './format';
import { latexToHtml } from './latex';

const OPENING = /^\s*@([a-zA-Z_]+)(?:\s?\{|\()/;
const STRAY_FIELD = /^[^%]{0,200}?\b(?:title|author|abstract)\s{0,20}=\s{0,3}[{"]/i;
/** Macros name journals and publishers. Unbounded, each could double the last. */
const MAX_MACRO_LENGTH = 1000;
const BETWEEN_ENTRIES = /(?<=\},?\s?)(?=@[a-zA-Z_]+\{[^\s,{}]{0,200},)/;

/** Braces make one name of a group's, whatever "and" or comma it holds. */
function readAuthors(list: string): Author[] {
  const names = [''];
  let depth = 0;
  for (const part of oneLine(list).split(/([{}]| and )/i)) {
    depth += part === '{' ? 1 : part === '}' ? -1 : 0;
    if (depth <= 0 && part.toLowerCase() === ' and ') names.push('');
    else names[names.length - 1] += part;
  }
  return names.map((name) => {
    const isBraced = /^\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}$/.test(name.trim());
    return isBraced ? { group: latexToHtml(name).trim() } : readName(latexToHtml(name));
  });
}

function read(fields: Map<string, string>): Citation {
  const raw = (...names: string[]) => names.map((name) => fields.get(name)?.trim()).find(Boolean);
  const text = (...names: string[]) => latexToHtml(oneLine(raw(...names) ?? ''));
  const verbatim = (name: string) =>
    raw(name)
      ?.replace(/\\textunderscore ?/g, '_')
      .replace(/\\url|[\\{}]/g, '');
  const byPubMed = /pubmed/i.test(raw('eprinttype') ?? '');
  return {
    title: text('title', 'booktitle'),
    abstract: text('abstract'),
    authors: readAuthors(raw('author') ?? ''),
    venue: text('journal', 'journaltitle', 'booktitle', 'school', 'institution', 'publisher'),
    volume: text('volume'),
    issue: text('number', 'issue'),
    firstPage: text('pages', 'art_number', 'article-number'),
    year: text('year'),
    date: raw('date') ?? `${text('year')} ${text('month')} ${raw('month') ? text('day') : ''}`,
    pmid: raw('pmid', 'pubmed_id', 'pubmed-id', ...(byPubMed ? ['eprint'] : [])),
    doi: verbatim('doi'),
    urls: [verbatim('url') ?? ''],
    notes: raw('note'),
    types: text('type', 'document_type').split(';'),
    keywords: text('keywords', 'author_keywords').split(/[;,]/),
    affiliations: text('affiliations', 'affiliation').split(';'),
  };
}

/** An entry runs to the next line that opens one, so a stray brace or `%` can cost no more than its own. */
export const bibtex: Format = {
  startsAt: (head) => head.findIndex((line) => OPENING.test(line)),
  open(emit) {
    const macros = new Map<string, string>();
    let entry: { line: number; type: string; text: string } | undefined;
    function close(): void {
      if (!entry || entry.type === 'comment' || entry.type === 'preamble') return;
      const { line, type, text } = entry;
      if (text.length > MAX_RECORD_LENGTH) return emit({ line, reason: TOO_LONG });
      const closed = readFields(text, macros);
      if (!closed) return emit({ line, reason: 'The entry is cut short, or has a brace that is not closed.' });
      if (type === 'string')
        for (const [name, value] of closed.fields) macros.set(name, value.slice(0, MAX_MACRO_LENGTH));
      else emit({ line, citation: read(closed.fields) });
      const after = text.slice(closed.end).split('\n');
      const stray = after.findIndex((each) => STRAY_FIELD.test(each));
      const endLine = line + text.split('\n').length - after.length;
      if (stray >= 0)
        emit({ line: endLine + stray, reason: 'These fields are outside any entry, such as "@article{…}".' });
    }
    return {
      line(text, line) {
        for (const part of text.includes('@') ? text.split(BETWEEN_ENTRIES) : [text]) {
          const type = OPENING.exec(part)?.[1]?.toLowerCase();
          if (type) {
            close();
            entry = { line, type, text: '' };
          }
          if (entry && entry.text.length <= MAX_RECORD_LENGTH) entry.text += `${part}\n`;
        }
      },
      end: close,
    };
  },
};
