import type { Design } from '$lib/domain/evidence';

export interface DesignRecord {
  title: string;
  text: string;
  publicationTypes?: string[];
  mesh?: string[];
}

export function readDesign({ title, text, publicationTypes = [] }: DesignRecord): Design {
  const all = `${title}\n${text}`;
  const typed = (type: string): boolean => publicationTypes.includes(type);
  if (typed('Clinical Trial Protocol') || /\bprotocol for|study protocol|rationale and design/i.test(title))
    return 'protocol';
  if (typed('Systematic Review') || /systematic review|meta-?analysis/i.test(title)) return 'systematic_review';
  if (typed('Case Reports') || /case report|a case of/i.test(all)) return 'case_report';
  if (typed('Review') || /\breview\b/i.test(title) || /this review|we review/i.test(text)) return 'review';
  if (typed('Randomized Controlled Trial')) return 'rct';
  if (/\b(?:mice|rats)\b/i.test(all)) return 'animal';
  if (/randomi[sz]ed.{0,60}(?:trial|study)\b/i.test(title) || /randomly assigned|were randomi[sz]ed/i.test(text))
    return 'rct';
  if (/open-label|single-arm/i.test(all)) return 'nonrandomized_trial';
  if (/cohort|retrospective|observational|case-control|cross-sectional/i.test(all)) return 'observational';
  return /in vitro|cell lines?/i.test(all) ? 'in_vitro' : 'other';
}
