import { cleanDoi, cleanPmid } from '../identifiers';
import type { Citation, Format } from './format';

const LABEL = /\b(?:PMID|PubMed ID|DOI)s?\b(?!\.org)[:=]?/gi;
const BULLET = /^\s*(?:\d{1,5}[.)]|[-*•])\s+/;
/** Old DOIs hold commas and semicolons, so those part two ids only where a space or another DOI follows. */
const BETWEEN = /[\s"|]+|[,;](?=["\s]|$|10\.\d{4,9}\/|https?:)/;

function idsOf(line: string): Citation[] {
  const words = line.replace(BULLET, '').replace(LABEL, ' ').split(BETWEEN);
  const ids = words.flatMap((word) => (word.includes('/') ? word : word.split(/[,;]/))).filter(Boolean);
  return ids.map((id) => ({ pmid: cleanPmid(id), doi: cleanDoi(id) }));
}

const isId = ({ pmid, doi }: Citation): boolean => Boolean(pmid ?? doi);

export const idList: Format = {
  startsAt(head) {
    const lines = head.map(idsOf).filter((ids) => ids.length);
    return lines.length && lines.filter((ids) => ids.every(isId)).length >= lines.length / 2 ? 0 : -1;
  },
  open: (emit) => ({
    line(text, line) {
      const words = idsOf(text);
      // Among other words, a number is more likely a year or a count than a PMID.
      const plain = words.filter(isId).length > words.length / 2 && !/(?:^|\s)\p{L}{3,}\s+\d{1,4}\b/u.test(text);
      const ids = words.filter(plain ? isId : ({ pmid = '', doi }) => doi ?? pmid.length >= 7);
      for (const citation of ids) emit({ line, citation });
      if (words.length > ids.length && (plain || !ids.length)) {
        emit({ line, reason: `"${text.trim().slice(0, 60)}" holds something that is neither a PMID nor a DOI.` });
      }
    },
    end() {},
  }),
};
