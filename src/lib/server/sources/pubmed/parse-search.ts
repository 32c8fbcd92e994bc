import { z } from 'zod';
import { listOf, maybe } from '../records/lenient';

const replySchema = z.object({
  esearchresult: z.object({
    ERROR: z.never().optional(),
    count: z.string().regex(/^\d+$/),
    idlist: z.array(z.string().regex(/^\d+$/)),
    errorlist: maybe(z.object({ phrasesnotfound: listOf(z.string()) })),
    warninglist: maybe(z.object({ quotedphrasesnotfound: listOf(z.string()) })),
  }),
});

export interface PubmedHits {
  hits: number;
  pmids: string[];
  /** Words and phrases that PubMed does not know, and may have left out of the search. */
  notFound: string[];
}

export function parsePubmedSearch(json: string): PubmedHits {
  const { count, idlist, errorlist, warninglist } = replySchema.parse(JSON.parse(json)).esearchresult;
  return {
    hits: Number(count),
    pmids: idlist,
    notFound: [...(errorlist?.phrasesnotfound ?? []), ...(warninglist?.quotedphrasesnotfound ?? [])],
  };
}
