import type { Hypothesis } from '$lib/domain/report';

const TAKES_ARTICLE = /(?:receptor|transporter|channel|inflammasome|pump|axis|system|pathway|proteasome|protease)$/;

/** One plain sentence that says what the links say, and no more. */
export function describeHypothesis({ drug, effect, links, untested }: Hypothesis): string {
  const [first, ...rest] = links.map(({ relation, to }, at) => {
    const article = to !== effect && TAKES_ARTICLE.test(to) ? 'the ' : '';
    return `${at === 0 && isPlural(drug) ? plural(relation) : relation} ${article}${to}`;
  });
  const chain = [`${drug.charAt(0).toUpperCase()}${drug.slice(1)} ${first ?? ''}`, ...rest].join(', which ');
  return untested
    ? `${chain}; the links come from separate studies, so the chain as a whole is untested here.`
    : `${chain}.`;
}

function isPlural(drug: string): boolean {
  return /(?:or|ist|er|in|oid|ate|ant|drug|agent|one)s$/.test(drug);
}

function plural(relation: string): string {
  if (relation.startsWith('is '))
    return relation.replace(/^is an? (.+) (of|to)$/, 'are $1s $2').replace('bodys', 'bodies');
  return relation.replace(/^(\w+ss)es\b|^(\w+)s\b/, '$1$2');
}
