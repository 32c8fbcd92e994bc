const NUMBER = '-?\\d*\\.?\\d+';
const P_VALUE = /\bp(?:[ -]values?)? ?([<=>≤≥]) ?(0?\.\d+|1(?:\.0+)?)(?!\d| ?[x×e])/;
const RATIO = /\b(?:ratio|relative risk|a?hr|a?rr|a?or(?= ?[=:,]? ?\d\.\d)|irr)\b/;
const DIFFERENCE = /\b(?:difference|s?md|wmd|β)/;
const INTERVAL = new RegExp(`(?:\\bci|\\bcri|interval)\\W{0,5}?(?:ci\\W{1,4}?)?(${NUMBER})%? ?(?:to|-|,) ?(${NUMBER})`);

/** Whether the first test in a masked passage is significant, by its interval or else its P value. */
export function isSignificant(masked: string): boolean | undefined {
  const p = P_VALUE.exec(masked);
  const interval = INTERVAL.exec(masked);
  if (interval && (!p || interval.index < p.index)) {
    const lead = masked.slice(Math.max(0, interval.index - 110), interval.index);
    const nothing = RATIO.test(lead) ? 1 : DIFFERENCE.test(lead) ? 0 : undefined;
    const [low, high] = [Number(interval[1]), Number(interval[2])];
    if (nothing !== undefined && low < high && low !== nothing && high !== nothing)
      return low > nothing || high < nothing;
  }
  if (!p) return undefined;
  if (p[1] === '>' || p[1] === '≥') return false;
  return Number(p[2]) <= 0.05;
}
