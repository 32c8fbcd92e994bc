import { capitalised, counted } from '../words';
import { isStruck, type Appraised, type Evidence, type Stance } from '../evidence';
import { DESIGN_LABELS, FLAG_LABELS, PARAPHRASE_LABEL } from '../labels';
import type { Run } from '../run';
import type { Ink } from './drawing';

/** The records that test one drug for one condition. `name` is empty where the question names both. */
export interface Subject {
  name: string;
  records: Appraised[];
}

const MOST_CANDIDATES = 6;

export const STANCE_INKS: Record<Stance, Ink> = {
  benefit: 'good',
  no_effect: 'caution',
  harm: 'bad',
  unclear: 'muted',
};

/** An open question gives its leading candidates, each apart: their studies answer different questions. */
export function subjectsOf({ report, evidence, topic }: Run): Subject[] {
  const subjects = (report?.candidates ?? []).map(({ drug, condition }) => ({
    name: report?.verdict ? '' : capitalised(topic?.drug ? condition : drug),
    records: evidence
      .flatMap((record): Appraised[] => {
        const appraisal = [record.appraisal, ...(record.otherAppraisals ?? [])].find(
          (each) => each?.role === 'treatment' && each.drug === drug && each.condition === condition,
        );
        return appraisal ? [{ ...record, appraisal }] : [];
      })
      .sort((a, b) => b.appraisal.weight - a.appraisal.weight || a.id.localeCompare(b.id)),
  }));
  return subjects.filter(({ records }) => records.some(carriesWeight)).slice(0, MOST_CANDIDATES);
}

export function carriesWeight(record: Appraised): boolean {
  const { weight, excluded, stance } = record.appraisal;
  return weight > 0 && !excluded && stance !== 'unclear' && !isStruck(record);
}

/** "Example 2021", or the record's number where it has no author. */
export function studyName({ trial, ids, authors, groupAuthors, date, title }: Evidence): string {
  if (trial && ids.nct) return ids.nct;
  const [first] = authors;
  const author = first && groupAuthors?.includes(first) ? first : first?.replace(/ \p{Lu}{1,4}$/u, '');
  const name = author ?? (ids.pmid ? `PMID ${ids.pmid}` : title);
  const short = name.length > 24 ? `${name.slice(0, 23).trim()}…` : name;
  return date ? `${short}${author ? '' : ','} ${date.slice(0, 4)}` : short;
}

/** What a reader must know before trusting a record's words. */
export function standingOf({ flags, paraphrase }: Evidence): string[] {
  const labels = [...flags.map((flag) => FLAG_LABELS[flag]), ...(paraphrase ? [PARAPHRASE_LABEL] : [])];
  return labels.map((label) => label.toLowerCase());
}

/** "Randomised trial, 240 participants, stopped early". */
export function studyFacts(record: Appraised): string {
  const { design, participants } = record.appraisal;
  const size = participants ? [counted(participants, 'participant')] : [];
  return [DESIGN_LABELS[design], ...size, ...standingOf(record)].join(', ');
}
