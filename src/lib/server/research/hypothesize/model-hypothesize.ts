import { z } from 'zod';
import type { Evidence } from '$lib/domain/evidence';
import type { Hypothesis } from '$lib/domain/report';
import type { Pair } from '$lib/domain/topic';
import { fitted } from '$lib/server/models/fit';
import type { Model } from '$lib/server/models/model';
import { mentions } from '../text/mentions';
import { checkChain, RELATIONS } from '../verify/check-chain';
import { isCitable, readPassages } from './passages';

const TASK = {
  name: 'hypothesize',
  doing: 'tracing mechanisms',
  share: 0.85,
  instructions: `Give up to two chains by which the drug might act on the condition, through targets that are not in "known". A \
chain has two or three links: drug to target, perhaps target to pathway, and from there to the condition. Each link needs a \
passage that states it outright, subject first: give its id, copy it exactly as the quote, and spell "from" and "to" as it \
does. Give no items if the passages hold no such chain.`,
  schema: z.object({
    items: z.array(
      z.object({
        links: z.array(
          z.object({
            id: z.string(),
            quote: z.string(),
            from: z.string(),
            relation: z.enum(RELATIONS),
            to: z.string(),
          }),
        ),
      }),
    ),
  }),
};

const MOST_PASSAGES = 40;
const MOST_CHAINS = 2;
const OUTLINE_ROOM = 400;

/** Adds the chains that a model finds and the records bear out, after the best two of the built-in ones. */
export async function hypothesizeWithModel(
  model: Model,
  pair: Pair,
  records: Evidence[],
  own: Hypothesis[],
): Promise<Hypothesis[]> {
  const { drug, condition } = pair;
  const all = records
    .filter(isCitable)
    .flatMap((record) => readPassages(record, drug, condition))
    .map(({ citation }) => ({ id: citation.evidenceId, text: citation.quote }));
  const room = (model.room(TASK) - OUTLINE_ROOM) / 2;
  const [ofDrug = [], ofCondition = []] = [drug, condition].map((concept) =>
    fitted(
      all.filter(({ text }) => mentions(concept, text)),
      room,
      MOST_PASSAGES / 2,
    ),
  );
  if (!ofDrug.length || !ofCondition.length) return own;

  const known = own.map(({ target }) => target.toLowerCase());
  const passages = [...new Set([...ofDrug, ...ofCondition])];
  const reply = await model.ask(TASK, { drug: drug.name, condition: condition.name, known, passages });
  const chains = (reply?.items ?? [])
    .slice(0, MOST_CHAINS)
    .map(({ links }) => checkChain(links, pair, (id) => records.find((record) => record.id === id)));
  if (chains.includes(undefined)) {
    model.notify(
      'model_unverified',
      'A mechanism that the model proposed failed the check against the records, and was left out.',
    );
  }
  const added = new Map(chains.flatMap((chain) => (chain ? [[chain.target.toLowerCase(), chain] as const] : [])));
  for (const target of known) added.delete(target);
  return [...own.slice(0, 2), ...added.values(), ...own.slice(2)];
}
