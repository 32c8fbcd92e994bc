/** Model-written; conditions.ts explains the format. */
export const BRAIN_CONDITIONS = `
depression, depressive, depressed, major depressive disorder, antidepressant effect, antidepressant response, antidepressant efficacy, antidepressant action, antidepressant-like, major depression, dysthymia, ?clinical depression, ?unipolar depression, ?low mood, ~MDD, ~TRD, !respiratory depression, !ST depression, !ST-segment depression, !spreading depression, !long-term depression, !synaptic depression, !myocardial depression, !cardiac depression, !cardiovascular depression, !cardiorespiratory depression, !ventilatory depression, !CNS depression, !nervous system depression, !marrow depression, !neonatal depression, !depressed ejection fraction, !depressed left ventricular, !depressed consciousness
treatment-resistant depression, treatment-resistant major depressive, resistant depression, refractory depression, treatment-resistant major depression, ~TRD | depression
postpartum depression, postnatal depression, perinatal depression, postpartum depressive, peripartum depression, ~PPD | depression
bipolar depression, bipolar depressive, bipolar I depression, bipolar II depression | depression
seasonal affective disorder, winter depression, seasonal depression | depression
bipolar disorder, bipolar, mania, manic, bipolar depression, ?manic depression, ~BD, !bipolar electrode, !bipolar cell
suicidal ideation, suicidality, suicide, suicidal, ?suicidal thoughts
anxiety, anxiety disorder, anxious, anxiolytic effect, ~GAD
generalised anxiety disorder, generalized anxiety, generalised anxiety, ~GAD | =anxiety
social anxiety disorder, social anxiety, social phobia | anxiety
panic disorder, panic attack, agoraphobia | anxiety
PTSD, post-traumatic stress, posttraumatic stress, post-traumatic stress disorder, posttraumatic stress disorder
obsessive-compulsive disorder, OCD, obsessive-compulsive
schizophrenia, schizophrenic, psychosis, schizoaffective, psychotic disorder
psychosis, psychotic, schizophrenia
ADHD, attention-deficit hyperactivity, attention deficit, attention-deficit hyperactivity disorder, hyperkinetic disorder, ~ADD
autism, autistic, autism spectrum disorder, Asperger, ~ASD
borderline personality disorder, borderline personality, ~BPD
eating disorder, disordered eating
anorexia nervosa, ?anorexia, ~AN | eating disorder
bulimia nervosa, bulimia | eating disorder
binge eating disorder, binge eating, ~BED | eating disorder
substance use disorder, addiction, substance use, substance abuse, drug dependence, ?drug addiction, ?drug abuse, ~SUD
alcohol use disorder, alcohol dependence, alcohol use, alcoholism, heavy drinking, alcohol consumption, alcohol intake, alcohol abuse, alcohol craving, alcohol drinking, alcohol-dependent, binge drinking, alcohol addiction, alcohol misuse, alcohol seeking, ethanol intake, ethanol consumption, ?drinking, ?alcohol, ?alcoholics, ?problem drinking, ~AUD | substance use disorder
alcohol withdrawal, delirium tremens
opioid use disorder, opioid dependence, opioid addiction, opioid withdrawal, heroin dependence, opiate dependence, opioid-dependent, opioid abuse, ?heroin addiction, ?opiate addiction, ~OUD | substance use disorder
cocaine use disorder, cocaine dependence, cocaine use, cocaine addiction, cocaine-dependent, cocaine seeking | substance use disorder
methamphetamine use disorder, methamphetamine dependence, methamphetamine use, stimulant use disorder, ?meth addiction, ?methamphetamine addiction | substance use disorder
cannabis use disorder, cannabis dependence, marijuana dependence, ?cannabis addiction | substance use disorder
smoking cessation, nicotine dependence, tobacco use disorder, tobacco dependence, quit smoking, smoking abstinence, nicotine addiction, ?smoking, ?quitting smoking, ?tobacco addiction | substance use disorder
gambling disorder, pathological gambling, problem gambling, ?gambling, ?gambling addiction
insomnia, sleep disturbance, sleep quality, sleeplessness, ?sleep, ?sleep problems, ?poor sleep | symptoms
sleep apnoea, sleep apnea, obstructive sleep apnea, sleep-disordered breathing, ~OSA
narcolepsy, cataplexy
restless legs syndrome, restless legs, Willis-Ekbom, ~RLS
jet lag, jetlag
delirium, delirious
agitation, agitated | symptoms
Alzheimer's disease, Alzheimer, dementia, mild cognitive impairment, ?Alzheimer's dementia, ~AD, ~MCI | =dementia
dementia, Alzheimer, mild cognitive impairment, cognitive decline, major neurocognitive disorder, ?senility
mild cognitive impairment, ~MCI | cognitive impairment
vascular dementia, vascular cognitive impairment, multi-infarct dementia | dementia
Lewy body dementia, dementia with Lewy bodies, Lewy body disease, ~DLB, ~LBD | dementia
frontotemporal dementia, frontotemporal lobar degeneration, ~FTD | dementia
cognitive impairment, cognitive decline, cognitive dysfunction, cognitive deficit, cognitive function, memory impairment, ?memory loss, ?memory, ?cognition | symptoms
brain fog, cognitive impairment, cognitive dysfunction, cognitive symptoms | symptoms
Parkinson's disease, Parkinson, parkinsonian, parkinsonism, ~PD, !Wolff-Parkinson-White
Huntington's disease, Huntington, ~HD
amyotrophic lateral sclerosis, ALS, motor neuron disease, motor neurone disease, ?Lou Gehrig's disease, ~MND
multiple sclerosis, RRMS, experimental autoimmune encephalomyelitis, ~MS
progressive multiple sclerosis, progressive MS, SPMS, PPMS, ?secondary progressive multiple sclerosis, ?primary progressive multiple sclerosis | multiple sclerosis
myasthenia gravis, myasthenic, ~MG
epilepsy, seizure, epileptic, status epilepticus, !functional seizure, !non-epileptic seizure, !nonepileptic seizure
Dravet syndrome, Dravet | epilepsy
Lennox-Gastaut syndrome, Lennox-Gastaut | epilepsy
headache, cephalalgia | symptoms
migraine, migraineur, ?migraine headache | headache
cluster headache | headache
stroke, cerebral infarction, cerebral ischemia, cerebrovascular accident, ischemic stroke, !stroke volume, !heat stroke
subarachnoid haemorrhage, subarachnoid hemorrhage, ~SAH
intracerebral haemorrhage, intracerebral hemorrhage, hemorrhagic stroke, ~ICH | stroke
traumatic brain injury, TBI, head injury, concussion, head trauma, ?brain injury
spinal cord injury, ~SCI
intracranial hypertension, pseudotumor cerebri, idiopathic intracranial hypertension, ~IIH
essential tremor, ?tremor
Tourette syndrome, Tourette, tic disorder, ?tics
tardive dyskinesia
dystonia, dystonic
spasticity, spastic | symptoms
cerebral palsy
ataxia, ataxic
Friedreich's ataxia, Friedreich | ataxia
progressive supranuclear palsy, ~PSP
multiple system atrophy, ~MSA
spinal muscular atrophy, ~SMA
Duchenne muscular dystrophy, Duchenne, ~DMD
fragile X syndrome, fragile X, ~FXS
Phelan-McDermid syndrome, Phelan-McDermid
Rett syndrome, Rett
Down syndrome, trisomy 21
tuberous sclerosis, ~TSC
pain, analgesia, analgesic effect, painful | symptoms
chronic pain, persistent pain, chronic non-cancer pain | =pain
postoperative pain, postoperative analgesia, post-operative pain, postsurgical pain, ?pain after surgery | =pain
cancer pain, cancer-related pain | =pain
back pain, low back pain, lumbar pain, sciatica, ?lower back pain | =pain
degenerative disc disease, disc degeneration
neuropathic pain, neuralgia, painful neuropathy, ?nerve pain | pain
postherpetic neuralgia, post-herpetic neuralgia | =neuropathic pain
trigeminal neuralgia | neuropathic pain
complex regional pain syndrome, CRPS, reflex sympathetic dystrophy | pain
peripheral neuropathy, neuropathy, polyneuropathy
diabetic neuropathy, diabetic peripheral neuropathy, diabetic polyneuropathy | peripheral neuropathy
chemotherapy-induced peripheral neuropathy, CIPN, chemotherapy-induced neuropathy | peripheral neuropathy
fibromyalgia, ?fibro, ?fibromyalgia syndrome, ~FM, ~FMS
chronic fatigue syndrome, myalgic encephalomyelitis, ME/CFS, CFS/ME, ~CFS, ~ME
fatigue, tiredness, exhaustion, post-exertional malaise, fatigued, ?chronic fatigue, !T cell exhaustion | symptoms
postural orthostatic tachycardia syndrome, postural tachycardia, POTS, postural orthostatic tachycardia, orthostatic intolerance
tinnitus, ?ringing in the ears
hearing loss, deafness, hearing impairment
vertigo, dizziness | symptoms
Ménière's disease, Meniere
loss of smell, anosmia, olfactory dysfunction, hyposmia, parosmia, smell loss | symptoms
glaucoma, ocular hypertension
macular degeneration, age-related macular degeneration, geographic atrophy, ~AMD
diabetic retinopathy, diabetic macular edema
retinitis pigmentosa
myopia, myopic, ?short-sightedness, ?nearsightedness
cataract
dry eye, keratoconjunctivitis sicca
uveitis
`;
