import type { Appraisal, Design, Evidence, Trial } from '$lib/domain/evidence';
import { credibilityOf } from './credibility';
import { readDesign } from './facts/design';
import { readHarms } from './facts/harms';
import { readParticipants } from './facts/participants';
import { readStudyTraits } from './facts/traits';
import { readingOf, type Question, type Reading } from './reading';
import { isMainDrug } from './role/about-drug';
import { hasActiveControl } from './role/control';
import { readDirectness } from './role/directness';
import { comparesUsers, readRole } from './role/read-role';
import { readTrialRole } from './role/trial-role';
import { readPrimaryEffect } from './stance/primary-effect';
import { closingWords, readStance, type Finding } from './stance/read-stance';
import { readTrialStance } from './stance/trial-stance';

type Facts = Pick<Appraisal, 'design' | 'participants' | 'credibility'>;

const knownFacts = new WeakMap<Evidence, Facts>();

/** Reads one record for one drug and condition. Its weight is left at 0, since that depends on the other records. */
export function appraiseRecord(record: Evidence, topic: Question): Appraisal {
  const facts = factsOf(record);
  const silent: Appraisal = {
    ...facts,
    drug: topic.drug.name,
    condition: topic.condition.name,
    role: 'off_topic',
    stance: 'unclear',
    quote: record.title,
    directness: 0,
    weight: 0,
  };
  const reading = readingOf(record, topic, facts.design);
  if (!reading) return silent;
  const role = record.trial ? readTrialRole(reading, record.trial) : readRole(reading);
  if (role !== 'treatment') return { ...silent, role };

  const finding = findingOf(reading);
  const effect = readPrimaryEffect(reading, finding);
  const harms = record.trial ? undefined : readHarms(record, topic.drug, isMainDrug(reading));
  const directness = readDirectness(reading);
  // A trial of something else may compare those who happened to take the drug with those who did not.
  const design = facts.design === 'rct' && comparesUsers(reading) ? 'observational' : facts.design;
  return { ...silent, design, role, ...finding, ...directness, ...(effect && { effect }), ...(harms && { harms }) };
}

function findingOf(reading: Reading): Finding {
  const { record, design } = reading;
  if (record.trial) return readTrialStance(reading, record.trial);
  if (design === 'protocol') return { stance: 'unclear', quote: record.title };
  if (record.source === 'web') return { stance: 'unclear', quote: closingWords(reading) };
  const finding = readStance(reading);
  // Doing no better than another treatment does not show that the drug does nothing.
  return finding.stance !== 'benefit' && hasActiveControl(reading) ? { ...finding, stance: 'unclear' } : finding;
}

function factsOf(record: Evidence): Facts {
  const known = knownFacts.get(record);
  if (known) return known;
  const design = record.trial ? trialDesign(record.trial) : record.source === 'web' ? 'other' : readDesign(record);
  const inPeople = design !== 'animal' && design !== 'in_vitro' && design !== 'review';
  const participants = record.trial ? record.trial.enrollment?.count : inPeople ? readParticipants(record) : undefined;
  const blinded = design === 'rct' && readStudyTraits(record).blinded;
  const credibility = credibilityOf(record, { design, participants, blinded });
  const facts = { design, credibility, ...(participants !== undefined && { participants }) };
  knownFacts.set(record, facts);
  return facts;
}

function trialDesign({ studyType, randomized }: Trial): Design {
  if (studyType === 'OBSERVATIONAL') return 'observational';
  if (studyType === 'EXPANDED_ACCESS') return 'other';
  return randomized ? 'rct' : 'nonrandomized_trial';
}
