/** What a p value or a confidence interval says about a comparison. */
export type Statistic = 'p_small' | 'p_edge' | 'p_large' | 'ci_above' | 'ci_below' | 'ci_null' | 'ci_plain';

const NUMBER = String.raw`[-+]?(?:\d{1,9}(?:\.\d{1,9})?|\.\d{1,9})`;
const LIMITS = String.raw`(?<low>${NUMBER}) ?%?(?: ?[a-z/]{1,6} (?=to))? ?(?:to|-|,|;|and|~|/) ?(?<high>${NUMBER})`;
const INTERVAL_NAME = String.raw`(?:9\d(?:\.\d)? ?% ?-?)?(?:c\.?[il]\.?|cri|(?:confidence|credible) (?:intervals?|limits?))`;

export const P_VALUE = String.raw`p(?:s|[- ]?values?)?(?:[- ](?:for )?(?:trend|interaction|adjusted))? ?(?:of |was |is )?(?<relation>[<>=≤≥:⩽]{1,2}|less than|greater than)? ?(?<p>0?[.,] ?\d{1,12}|0/\d{1,4}|1\.0{1,4}|n\.?s\b|\d(?:\.\d{1,4})? ?(?:[x×] ?10|e) ?-)`;
export const INTERVAL = String.raw`${INTERVAL_NAME}(?: ?[\[(](?:95 ?% ?)?ci[\])])?[ ,:=\[(]{0,4}(?:of |from |was )?${LIMITS}`;

export function readPValue(relation: string | undefined, figure: string): Statistic {
  if (figure.endsWith('-')) return 'p_small';
  const p = Number(figure.replace(/[,/]/, '.').replace(' ', ''));
  if (Number.isNaN(p) || /[>≥]|greater/.test(relation ?? '')) return 'p_large';
  if (p < 0.05 || (p === 0.05 && /[<≤⩽]|less/.test(relation ?? ''))) return 'p_small';
  return p < 0.055 ? 'p_edge' : 'p_large';
}

/** The null is 1 for a ratio and 0 for a difference. Any other interval may be round one arm's own figure. */
export function readInterval(low: number, high: number, measure: 'ratio' | 'difference' | undefined): Statistic {
  const [from, to] = [Math.min(low, high), Math.max(low, high)];
  if (!measure && from > 0) return 'ci_plain';
  const nothing = measure === 'ratio' && from >= 0 ? 1 : 0;
  if (from > nothing) return 'ci_above';
  return to < nothing ? 'ci_below' : 'ci_null';
}

export function showsDifference(statistic: string): boolean {
  return statistic === 'p_small' || statistic === 'ci_above' || statistic === 'ci_below';
}
