import { isStruck, type Design, type Evidence } from '$lib/domain/evidence';

const BY_DESIGN: Record<Design, number> = {
  systematic_review: 0.85,
  rct: 0.8,
  nonrandomized_trial: 0.45,
  observational: 0.45,
  review: 0.3,
  animal: 0.25,
  case_report: 0.2,
  in_vitro: 0.15,
  protocol: 0.15,
  other: 0.15,
};
const SIZED: Design[] = ['systematic_review', 'rct', 'nonrandomized_trial', 'observational'];
const BLINDING_BONUS = 0.05;
const PREPRINT = 0.7;
const UNDER_CONCERN = 0.4;
const WEB_PAGE = 0.1;

interface Facts {
  design: Design;
  participants?: number;
  blinded: boolean;
}

/** How far a record's design, size and standing can be trusted, from 0 to 1, whatever the question. */
export function credibilityOf(record: Evidence, { design, participants, blinded }: Facts): number {
  if (isStruck(record)) return 0;
  const { flags, source } = record;
  if (source === 'web') return WEB_PAGE;
  const size = SIZED.includes(design) ? sizeFactor(participants) : 1;
  const study = BY_DESIGN[design] * size + (design === 'rct' && blinded ? BLINDING_BONUS : 0);
  const standing = (flags.includes('preprint') ? PREPRINT : 1) * (flags.includes('concern') ? UNDER_CONCERN : 1);
  return Math.round(Math.min(1, study) * standing * 100) / 100;
}

/** 0.7 for ten people, 0.9 for a hundred, 1.1 for a thousand; a study that hides its size is taken to be smallish. */
function sizeFactor(participants = 60): number {
  return Math.min(1.15, 0.5 + 0.2 * Math.log10(Math.max(1, participants)));
}
