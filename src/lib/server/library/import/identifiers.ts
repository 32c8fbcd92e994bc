import { readDoi } from '$lib/server/sources/records/identifiers';

const PUBMED_LINK = /(?:pubmed\.ncbi\.nlm\.nih\.gov|ncbi\.nlm\.nih\.gov\/pubmed)\/(\d+)/;

/** Also as a spreadsheet rewrites it: 12345678.0, 12,345,678 or 1.2345678E+07. One that it has rounded is lost. */
export function cleanPmid(written: string | undefined): string | undefined {
  let text = (written ?? '').normalize('NFKC').trim();
  text = PUBMED_LINK.exec(text)?.[1] ?? text.replace(/^PMID:? ?|[.,]0{1,2}$/gi, '');
  if (/^\d{1,3}(?:[,. ]\d{3}){1,2}$/.test(text)) text = text.replace(/\D/g, '');
  const [, digit, decimals, exponent] = /^(\d)[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  if (decimals && decimals.length >= Number(exponent)) text = String(Number(`${digit}.${decimals}e${exponent}`));
  return /^[1-9]\d{0,8}$/.test(text) ? text : undefined;
}

function decodeLink(link: string): string {
  try {
    return decodeURIComponent(link.replace(/[?#].*/s, ''));
  } catch {
    return link;
  }
}

/** Finds a DOI in a link or after a label, without the punctuation of the sentence round it. */
export function cleanDoi(written = ''): string | undefined {
  const text = written.slice(0, 500).trim();
  const doi = readDoi(/^https?:|^(?:dx\.)?doi\.org/i.test(text) ? decodeLink(text) : text)?.replace(/[.,;"'\]}]+$/, '');
  return doi?.includes('(') ? doi : doi?.replace(/\)$/, '');
}
