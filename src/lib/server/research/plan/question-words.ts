import { phraseKey } from '../text/words';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/).map(phraseKey));

/** Verbs that are medical enough to make a question of two unknown names. */
export const TREATING = words(`
  treat treated treating treatment cure cured curing heal therapy remedy repurpose repurposed repurposing alleviate
  relieve prescribe prescribed drug medication medicine efficacy supplement
`);

export const PREVENTING = words(`
  prevent prevented preventing prevention preventive preventative prophylaxis prophylactic avoid avert ward
`);

export const CAUSING = words(`
  cause caused causing induce trigger worsen worse raise harm harmful dangerous unsafe safe safety toxic adverse
`);

export const DOSING = words('dose dosage dosing mg mcg iu');

/** What stands between a drug and a condition. */
export const LINKING = new Set([
  ...PREVENTING,
  ...words(`
    treat treated treating cure cured curing heal help helped helping work working improve improved improving reduce
    reduced reducing lower lowering decrease slow slowing stop delay reverse fight combat relieve alleviate ease manage
    managed managing control protect benefit fix shorten extend prolong increase boost affect kill shrink respond
    cause caused causing induce trigger worsen raise give lead promote enhance restore slowed mitigate ameliorate attenuate counteract
    suppress inhibit halt curb cut aid tackle address beat eliminate eradicate repair resolve speed accelerate lessen
    for against in on with by to from using
  `),
]);

/** Opens a question whose subject is the treatment. */
export const AUXILIARIES = words('can could does do might may will would did');

/** After one of these the drug follows the condition: "treated with", "respond to". */
export const PASSIVE =
  /\b(?:(?:treated|helped|cured|prevented|improved|managed|reduced|slowed|caused) (?:with|by|using)|responds? to|benefit from)\b/i;

export const JOINING = words('and or plus versus vs than nor');

/** Words that are no part of any name. */
export const FILLER = new Set([
  ...TREATING,
  ...CAUSING,
  ...DOSING,
  ...LINKING,
  ...JOINING,
  ...words(`
    a an the this that these those it its they them their there here i me my mine we us our you your he she his her
    him m ve d ll re t s im ive isn doesn don didn aren won wont dont doesnt cant not no yes ok okay
    is are was were be been being am do does did done doing has have had having can could may might will would shall
    should must get gets getting got make made go going come take taking taken took try tried trying use used useful
    usage need want like know known tell show shown find found search look looking list explain summarise summarize
    describe say said think wonder wondering heard read ask asked suggest suggested recommend recommended consider
    considered compare compared comparing comparison investigate investigated explore explored study studied studying
    test tested tests start started keep play act
    what whats which who whom whose when where why how whether if so but as at of about into over under after before
    during among between without within through via per up down off out because since while though also too else other
    others another any anything some something all each both either more most less least much many very really actually
    truly just only even still yet ever now today currently already often well better best good great bad worth right
    true real such same besides beyond apart aside instead rather etc
    please pls thanks thank thx hi hello hey dear sorry cheers plz lol lmao haha tbh idk btw imo u ur w rn meant
    latest recent recently new newest newer novel current existing old older approved available promising potential
    potentially possible possibly likely emerging alternative common generic cheap label offlabel top first
    evidence research trial paper literature data science scientific review systematic meta analysis analyses rct
    randomized controlled clinical clinically preclinical published preprint result finding proof proven news update
    example safely information info overview summary question answer report
    effect effective effectively effectiveness efficacious helpful beneficial protective therapeutic successful
    role impact influence link linked association associated relationship connection mechanism action option candidate
    agent compound pill tablet capsule meds indication application purpose way thing kind sort type side
    supplementation administration infusion injection adjunct adjunctive adjuvant add combination combined together alone
    management placebo standard care low high daily oral intravenous iv intranasal topical inhaled microdosing microdose
    people person patient someone anyone human adult individual those sufferer suffer suffering diagnosed living
    doctor friend mother father mum mom dad wife husband son daughter year month week day ago
    symptom outcome risk chance progression onset development developing course severity incidence recovery rate
    fda ema licensed marketed repurposable repositioning patent counter otc pharmacological pharmaceutical pharmacotherapy
    natural safest effective strongest leading main known unexpected surprising experimental interesting viable
    quickly rapidly fast significantly generally usually specifically especially reliably effectively term
    terrible awful crippling curious interested wondered hoping tried everything nothing idea thought opinion
    consensus state status strong solid support supporting supported backed claim hype relief response
    promise exist exists seem appear hold offer
    maybe perhaps probably chance able according given based regarding concerning related lately date far
    grandmother grandfather grandma grandpa sister brother partner parent uncle aunt
  `),
]);

/** Ordinary words that are the short form of a disease only in capitals. */
export const ALSO_ACRONYMS = words('bed cap pad cad mace gist mash af ph cd pc sci mi');

/** Filler, unless it follows a name: "Fabry disease", but "which diseases". */
export const HEAD_NOUNS = words('disease disorder syndrome condition illness problem infection');

export const LOOKS_LIKE_CONDITION =
  /(?:itis|osis|iasis|a?emia|opathy|algia|oma|plasia|trophy|penia|plegia|phobia|uria|rrho?ea|lepsy|ectasia|\s(?:disease|disorder|syndrome|infection|deficiency|cancer|fever|palsy|injury|failure|pain))$/i;

/** Before a condition with no verb between, such a word narrows it; any other is taken for a treatment. */
export const LOOKS_LIKE_QUALIFIER =
  /(?:al|ic|ary|ory|ive|ed|ous|ar|ant|ent|ile|oid|ian|ing|'s|cell|onset|tract|duct|gland|acute|post|hood|^(?:chest|neck|shoulder|foot|leg|arm|ear|eye|jaw|tooth|stomach|gut|skin|bone|muscle|nerve|lung|liver|kidney|brain))$/i;

/** Groups and symptoms that narrow a question. Model-written; names are marked as in `readNames`. */
export const FOCUSES = `
older adults, elderly, older people, older patients, geriatric, late-life, ?seniors, ?old people, ?old age, ?older persons
children, child, pediatric, paediatric, ?kids
adolescents, adolescence, youth, ?teenagers, ?teens, ?young people
infants, neonates, newborns, neonatal, ?babies
pregnancy, pregnant, ?pregnant women
postmenopausal women, postmenopausal
women, female
men, male
veterans, military
hospitalised patients, hospitalized, hospitalised, inpatients, ?hospital
outpatients, non-hospitalized, nonhospitalized, ambulatory
critically ill patients, critically ill, intensive care, ICU
healthcare workers, health care workers
smokers
mortality, death, survival, ?dying
hospitalisation, hospitalization, hospital admission
quality of life
`;

/** Before a condition, these give its stage or course and not another disease, so they become the focus. */
export const STAGES = `
severe, critically ill, critical
mild, mild-to-moderate, non-severe
moderate, mild-to-moderate, moderate-to-severe
early, early-stage, prodromal
advanced, late-stage, end-stage, ?terminal
metastatic, metastases, stage IV, ?stage 4
acute
chronic, persistent
recurrent, relapsed, recurrence
refractory, treatment-resistant, resistant, ?drug-resistant
childhood, children, pediatric, paediatric, juvenile
adolescent, adolescents, youth, ?teenage
late-life, older adults, elderly, geriatric
knee
hip
`;

/** Patterns for the words just before or after a name. */
export const FRAMES = {
  asksWhich: /(?:^|[.,;?!] ?)(?:what|which|are there|is there any(?:thing| drug| medic)|any|list|suggest|find)\b/i,
  pluralDrugsBefore: /\b(?:what|which|any) (?:[\w-]+ ){0,3}(?:drugs|medic\w+s|treatments|therapies|supplements)\b/i,
  pluralDrugsAfter: /^ (?:drugs|medic\w+s|treatments|therapies|options|candidates|agents|compounds|pills)\b/i,
  treatmentNounAfter: /^ (?:therapy|drugs?|medic(?:ation|ine)s?|supplements?)\b/i,
  usesOfBefore: /\b(?:(?:uses|indications) (?:of|for)|repurposing(?: of)?|repurpose) $/i,
  objectBefore:
    /\b(?:treat(?:s|ing)?|cures?|prevent(?:s|ing)?|helps?|my|(?:drugs?|medic\w+|treatments?|therap\w+) for) $/i,
  patientBetween: /[.?!] |\bha(?:s|ve|d) (?!an?y? |been )/i,
  treatmentBefore: /\b(?:with|using|does|can|could|would|will|is|about|try|take) $/i,
  exceptBefore:
    /\b(?:besides|beyond|other than|apart from|aside from|except(?: for)?|outside(?: of)?|without) (?:treating )?$/i,
  makesCondition: /^(?:induced|deficiency|overdose|poisoning|toxicity|withdrawal|addiction|dependence|resistan)/i,
  makesDrug: /^(?:analog|agonist|antagonist|inhibitor|blocker|receptor|derivative)/i,
  extendsCondition: /^(?:syndrome|induced|related|associated|type)\b/i,
  looseName:
    /^(?:sleep|cold|weight|memory|alcohol|smoking|drinking|cholesterol|wounds?|diabetic|hypertensive|septic)$/i,
  narrowsBetween: /^ (?:in|among|after|from|of|with|during|due to|caused by|following)\b/i,
};
