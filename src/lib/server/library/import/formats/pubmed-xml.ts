import type { LibraryRecord } from '$lib/domain/library';
import { parsePubmedXml, readAuthorsInFull } from '$lib/server/sources/pubmed/parse-articles';
import { fromEvidence } from '../../from-evidence';
import { CUT_SHORT, MAX_RECORD_LENGTH, TOO_LONG, type Entry, type Format } from './format';

const BEFORE_OPENING = /(?=<Pubmed(?:Book)?Article(?:[\s>]|$))/;
const CLOSING = /<\/Pubmed(?:Book)?Article>/;
const OPENING = /^<Pubmed(?:Book)?Article(?:[\s>]|$)/;

/** One article's record, or the reason why there is none. */
export function readPubmedArticle(xml: string): LibraryRecord | string {
  const { records, skipped } = parsePubmedXml(xml);
  return records[0] ? fromEvidence(records[0], readAuthorsInFull(xml)) : (skipped[0]?.reason ?? CUT_SHORT);
}

function read(xml: string, line: number): Entry {
  const record = xml.length > MAX_RECORD_LENGTH ? TOO_LONG : readPubmedArticle(xml);
  return typeof record === 'string' ? { line, reason: record } : { line, record };
}

export const pubmedXml: Format = {
  startsAt: (head) => head.findIndex((line) => /<Pubmed(?:Book)?Article/.test(line)),
  open(emit) {
    let record: { line: number; xml: string } | undefined;
    let lastNumber = 0;
    function close(): void {
      if (!record) return;
      const [own = '', ...rest] = record.xml.split(CLOSING);
      emit(read(record.xml, record.line));
      if (rest.some((xml) => xml.includes('<ArticleTitle'))) {
        emit({ line: record.line + own.split('\n').length, reason: 'The record has lost its opening tag.' });
      }
    }
    return {
      line(text, number) {
        if (record && number > lastNumber) record.xml += '\n';
        lastNumber = number;
        for (const part of text.includes('<Pubmed') ? text.split(BEFORE_OPENING) : [text]) {
          if (OPENING.test(part)) {
            close();
            record = { line: number, xml: '' };
          }
          if (record && record.xml.length <= MAX_RECORD_LENGTH) record.xml += part;
        }
      },
      end: close,
    };
  },
};
