const cue = (...alternatives: string[]): RegExp => new RegExp(`\\b(?:${alternatives.join('|')})`);

const SPECIES = String.raw`(?:mice|mouse|murine|rats?|rodents?|rabbits?|pigs|piglets|porcine|swine|dogs|canine|cats|horses|calves|sheep|monkeys|macaques?|marmosets?|non-?human primates?|hamsters?|ferrets?|zebrafish|drosophila|elegans|chickens|broilers|xenografts?)\b`;
const RANDOMISED = String.raw`(?<!non-?|non |quasi-|not |pseudo-?|mendelian )randomi[sz]ed`;
const ADJECTIVES = String.raw`(?:(?!(?:of|in|is|are|and the|needed)\b)[^ .]{1,25} ){0,8}`;
const OWN = String.raw`(?:this|present|current|we (?!previously)(?:\w+ ){1,2}an?|(?:was|is) an?|(?:^|[.:\n] ?)(?:in |using )?(?:an?|two))`;
const CASE = String.raw`(?:case[ -](?:report|series|study|presentation|description)|(?:a|two|three|four|rare) cases? of)`;

/** Phrases of a title, in lower case, that tell of its design. */
export const TITLE_CUES = {
  protocol: cue(
    String.raw`protocol (?:for|of) (?:an?|the)\b.*(?:trial|study|review|analysis)`,
    String.raw`(?:study|trial|review|research|analysis) protocol|protocol (?:paper|article)|(?:rationale|baseline characteristics),? (?:and|&) (?:\w+ )?(?:design|methods)`,
    String.raw`design,? (?:and|&) (?:rationale|methods|baseline)|rationale, design|statistical analysis plan|(?<=: (?:a |the )?)(?:protocol|design of)\b`,
  ),
  comment: cue(
    String.raw`^(?:re:|(?:authors?'? )?(?:reply|response) to (?:the )?(?:letter|comment|")|reply\b|correction(?::| to)|erratum|corrigendum|retraction|expression of concern)`,
    String.raw`comment(?:ary|s)? on|(?:a|invited) commentary|(?:^|(?<=: ))commentary|editorial\b|letter to|journal club|critical appraisal of`,
  ),
  synthesis: cue(
    String.raw`systematic(?:,? [\w-]+){0,3} (?:reviews?|overview)|meta[ -]?(?:analy[sz]|regression)|umbrella review|cochrane review`,
  ),
  review: cue(
    String.raw`(?<!chart |record |records |retrospective |case )review\b|overview|\bprimer for|an update|update on|state of the art|perspectives?\b|advances|current (?:status|evidence|concepts)|guidelines?\b|consensus|recommendations`,
  ),
  randomised: cue(`${RANDOMISED}\\b(?!.*\\b(?:trials|studies)\\b)`, 'rct\\b'),
  blinded: cue('double[ -]blind|placebo[ -]controlled'),
  trial: cue('trial\\b'),
  caseReport: cue(CASE),
  people: cue('in (?:\\S+ ){0,2}(?:patients|adults|children|humans)\\b'),
  animal: cue(SPECIES),
  cells: cue(String.raw`in vitro|cell lines?|cells\b|cultured|organoids?`),
  computed: cue(
    'in silico|docking|network pharmacology|bioinformatic|cost-(?:effectiveness|utility)|bibliometric|simulation',
  ),
  observational: cue(
    'cohort|retrospective|observational|case-control|cross-sectional|real-world|population-based|nationwide|survey|chart review|emulat|mendelian|pharmacovigilance|propensity|naturalistic',
  ),
  open: cue('open[ -]label'),
  uncontrolled: cue('non-?randomi[sz]ed|single[ -](?:arm|group)|quasi-|uncontrolled (?:trial|study|pilot)'),
};

/** The same for an abstract. */
export const TEXT_CUES = {
  planned: cue(
    String.raw`will\b[^]{1,300}?\bwill\b[^]{1,300}?\bwill\b[^]{1,300}?\bwill\b`,
    String.raw`will (?:be (?:\w+ and )?(?:randomi[sz]ed|randomly|recruited|enrolled|allocated|assigned|searched)|recruit|enrol|randomi[sz]e|search|receive|undergo)`,
    String.raw`(?:this|the present) (?:study )?protocol (?:describes|outlines|aims)|(?:describes?|presents?) (?:the|a) (?:study )?(?:protocol|rationale and design) (?:for|of)|methods and analysis:|ethics and dissemination|this is (?:a|the) protocol`,
  ),
  narrated: cue(
    String.raw`methods?\b|(?:we|study) (?:\w+ )?(?:\w+ed|found|undertook|use|analy[sz]e|report|present)\b|(?:were|was) (?:\w+ly )?(?!unsupported|associated)\w+ed\b|received|underwent`,
  ),
  results: cue(String.raw`(?:results|findings):|95 ?% ?c|p ?[<=] ?0?[.·]\d`),
  allocated: cue(
    String.raw`(?:were|was|been|are|then) (?:\w+,? (?:and )?){0,2}${RANDOMISED}\b(?!,? (?:controlled|clinical|trials|double|placebo|and))`,
    String.raw`random(?:ly|i[sz]ed,?) (?:\(?\d:\d\S* )?(?:assigned|allocated|divided|to receive|received|to\b|into\b)|(?:assigned|allocated|divided) (?:randomly|at random)|underwent randomi|we randomi[sz]ed|in (?:a )?random(?:i[sz]ed)? order|(?:patients|participants) ${RANDOMISED}\b`,
  ),
  ownTrial: cue(
    `${OWN} ${ADJECTIVES}${RANDOMISED},? ${ADJECTIVES}(?:trial|study|design)\\b`,
    `design: ${ADJECTIVES}${RANDOMISED}`,
  ),
  random: cue(`${RANDOMISED}|randomly|randomi[sz]ation|rct\\b`),
  blinded: cue('double[ -](?:blind|mask)|placebo[ -]controlled'),
  placeboArm: cue('placebo (?:group|arm)|(?:or|than|versus|vs\\.?|with|to) placebo'),
  manyTrials: cue('(?:randomi[sz]ed|controlled|clinical) (?:trials|studies)|rcts\\b'),
  searched: cue(
    'pubmed|medline|embase|cochrane|web of science|scopus|psycinfo|cinahl|literature search|databases were searched',
  ),
  synthesis: cue(
    String.raw`(?:this|present|our|(?:conducted|performed|undertook|did|out) an?) (?:[\w-]+,? ){0,3}(?:systematic(?: \w+)? review|meta-?analys)`,
    String.raw`systematic(?:ally)? (?:literature )?(?:search|reviewed)|(?:systematic review|meta-?analys[ie]s) (?:was|were) (?:conducted|performed)|prisma|prospero|selection criteria`,
  ),
  pooled: cue('meta-?analy|risk of bias|random[ -]effects? model|studies (?:were included|met)|included studies'),
  narrative: cue('narrative (?:literature )?review|scoping review|mini-?review|non-?systematic'),
  review: cue(
    String.raw`(?:this|present|our|current) (?:[\w-]+ )?(?:review|overview|chapter|perspective|commentary|editorial|viewpoint)\b`,
    String.raw`(?:we|here|article|paper|authors) (?:\w+ ){0,2}(?:reviews?|summari[sz]es?|discuss(?:es)?|outlines?|highlights?)\b|(?:is|are|be) (?:\w+ )?(?:reviewed|discussed|summari[sz]ed)`,
  ),
  ownWork: cue(
    '(?:we|our (?:data|results|findings)) (?:\\w+ )?(?:show|found|find|demonstrate|observed|measured|identified|tested|reveal|used|analy[sz]ed|characteri[sz]ed)',
  ),
  caseReport: cue(
    String.raw`(?:report|present|describe)(?:s|e?d)? (?:here |on )?(?:the |an? |two |three |four )(?:\w+ ){0,2}(?:cases?|patients?)\b|this case\b|case (?:report|presentation|summary|description)\b`,
  ),
  onePatient: cue(String.raw`an? [\w-]{1,14}[ -](?:year|month)s?[ -]old|(?:man|woman|male|female) in (?:his|her)`),
  pronoun: cue('(?:she|he|her|his)\\b'),
  animal: cue(SPECIES),
  animalWork: cue(
    `${SPECIES} (?:\\S+ ){0,3}(?:were|received|underwent|showed|exhibited|displayed)\\b`,
    String.raw`c57|balb|sprague|wistar|intraperitoneal|gavage|knockout|transgenic|wild-type mice|(?:used|using|established) an? (?:\S+ ){0,3}(?:mouse|rat|murine) model`,
  ),
  people: cue(
    String.raw`(?:\d+|[a-z]+(?:teen|ty)(?:-[a-z]+)?|six|seven|eight|nine|ten|eleven|twelve|hundred) (?:[a-z-]+ ){0,3}(?:(?:in|out)?patients|participants|subjects|adults|children|women|men|individuals|volunteers)\b`,
    '(?:patients|participants|subjects|volunteers|women|children|adults) (?:were|received|underwent|completed)',
  ),
  cells: cue(
    String.raw`in vitro|cell lines?|cells were|cultured|cell cultures?|cell viability|western blot|ic50|ec50|organoids?|transfect|vero\b|infected cells|pseudo(?:typed|virus)|cryo-em|ipsc`,
  ),
  computed: cue('in silico|molecular docking|network pharmacology|markov model|molecular dynamics'),
  notAllocated: cue(
    String.raw`target[ -]trial|trial emulation|emulat\w+ (?:a|the|two)\b|mendelian randomi|propensity[ -](?:score|match)|historical controls?`,
    `${OWN} ${ADJECTIVES}(?:retrospective|observational|non-?randomi[sz]ed|single[ -]arm|quasi-\\w+|case-control)\\b`,
  ),
  observational: cue(
    'cohort|retrospective|observational|case-control|cross-sectional|real-world|population-based|registry|survey|questionnaires?\\b|(?:medical|health) records|claims data|target[ -]trial|mendelian|propensity|pharmacovigilance|case series|interviews',
  ),
  lookedBack: cue(
    'retrospective|observational (?:cohort )?study|case-control|cross-sectional|target[ -]trial|(?:medical|health) records',
  ),
  intervention: cue(
    'open[ -]label|open (?:pilot |clinical )?(?:trial|study)|single[ -](?:arm|group)|non-?randomi[sz]ed (?:\\S+ ){0,3}(?:trial|study)|phase (?:1|2|i|ii)[ab]?\\b|dose[ -]escalation|quasi-experiment|pilot (?:trial|study)|cross-?over (?:trial|study|design)|(?:this|a prospective) (?:clinical )?trial',
  ),
  treated: cue(
    '(?:patients|participants|subjects|volunteers) (?:\\S+ ){0,8}(?:received|were (?:given|treated|administered))',
  ),
};
