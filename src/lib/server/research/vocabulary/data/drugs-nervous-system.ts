/** Model-written; drugs.ts explains the format. */
export const NERVOUS_SYSTEM_DRUGS = `
# NMDA receptor antagonist | anaesthesia
ketamine, esketamine, Ketalar
esketamine, S-ketamine, Spravato | +treatment-resistant depression
arketamine, R-ketamine | -
nitrous oxide, ?laughing gas
memantine, Namenda, Ebixa | Alzheimer's disease
amantadine | influenza, Parkinson's disease
dextromethorphan, ~DXM | cough
# selective serotonin reuptake inhibitor | depression | SSRIs
fluoxetine, Prozac | +obsessive-compulsive disorder, bulimia nervosa, panic disorder, premenstrual syndrome
sertraline, Zoloft | +obsessive-compulsive disorder, PTSD, panic disorder, social anxiety disorder
escitalopram, Lexapro, Cipralex | +generalised anxiety disorder
citalopram, Celexa
paroxetine, Paxil, Seroxat | +generalised anxiety disorder, PTSD, panic disorder, obsessive-compulsive disorder, social anxiety disorder, hot flushes
fluvoxamine, Luvox, Faverin | +obsessive-compulsive disorder
dapoxetine | premature ejaculation
# serotonin and noradrenaline reuptake inhibitor | depression | SNRIs
venlafaxine, Effexor | +generalised anxiety disorder, panic disorder, social anxiety disorder
duloxetine, Cymbalta | +generalised anxiety disorder, fibromyalgia, diabetic neuropathy, neuropathic pain
desvenlafaxine, Pristiq
milnacipran, Savella | +fibromyalgia
# tricyclic antidepressant | depression | tricyclic antidepressants
amitriptyline, Elavil | +neuropathic pain, migraine
nortriptyline
imipramine
clomipramine | +obsessive-compulsive disorder
desipramine
doxepin | +insomnia
# antidepressant | depression
bupropion, Wellbutrin, Zyban | +smoking cessation
mirtazapine, Remeron
trazodone
vortioxetine, Trintellix, Brintellix
vilazodone
agomelatine
tianeptine
reboxetine
phenelzine
tranylcypromine
moclobemide
brexanolone | postpartum depression
zuranolone | postpartum depression
# mood stabiliser
lithium, ?Priadel, !lithium-ion, !lithium battery, !lithium disilicate | bipolar disorder
# antipsychotic | schizophrenia | antipsychotics
quetiapine, Seroquel | +bipolar disorder, bipolar depression, depression
olanzapine, Zyprexa | +bipolar disorder
risperidone, Risperdal | +bipolar disorder
aripiprazole, Abilify | +bipolar disorder, depression, Tourette syndrome
haloperidol, Haldol | +Tourette syndrome
clozapine, Clozaril
brexpiprazole, Rexulti | +depression
cariprazine, Vraylar | +bipolar disorder, bipolar depression, depression
lurasidone, Latuda | +bipolar depression
lumateperone | +bipolar depression
ziprasidone | +bipolar disorder
paliperidone
amisulpride
chlorpromazine, Thorazine
thioridazine
trifluoperazine
pimozide | +Tourette syndrome
pimavanserin | Parkinson's disease psychosis
# benzodiazepine | anxiety | benzodiazepines
diazepam, Valium | +epilepsy, alcohol withdrawal
lorazepam, Ativan | +epilepsy
alprazolam, Xanax | +panic disorder
clonazepam, Klonopin | epilepsy, panic disorder
midazolam | sedation, anaesthesia, epilepsy
clobazam | epilepsy
remimazolam | sedation
# anxiolytic | anxiety
buspirone, Buspar
# hypnotic | insomnia
zolpidem, Ambien
zopiclone
eszopiclone, Lunesta
ramelteon
melatonin, Circadin
sodium oxybate, Xyrem | narcolepsy
# orexin receptor antagonist | insomnia
suvorexant, Belsomra
lemborexant
daridorexant
# anticonvulsant | epilepsy | anticonvulsants
gabapentin, Neurontin | +neuropathic pain, postherpetic neuralgia
pregabalin, Lyrica | +neuropathic pain, fibromyalgia, generalised anxiety disorder, diabetic neuropathy, postherpetic neuralgia
valproate, valproic acid, divalproex, Depakote, ?sodium valproate, ?Epilim, ~VPA | +bipolar disorder, migraine
lamotrigine, Lamictal | +bipolar disorder
topiramate, Topamax | +migraine
levetiracetam, Keppra
carbamazepine, Tegretol | +trigeminal neuralgia, bipolar disorder
oxcarbazepine
phenytoin, Dilantin
zonisamide
lacosamide
perampanel
phenobarbital, phenobarbitone
ethosuximide
vigabatrin
retigabine, ezogabine | - | epilepsy
fenfluramine | Dravet syndrome | obesity
# cholinesterase inhibitor | Alzheimer's disease | cholinesterase inhibitors
donepezil, Aricept
rivastigmine, Exelon
galantamine
pyridostigmine, Mestinon | myasthenia gravis
neostigmine | myasthenia gravis
# anti-amyloid antibody | Alzheimer's disease
lecanemab, Leqembi
donanemab, Kisunla
aducanumab, Aduhelm | - | Alzheimer's disease
# dopaminergic drug | Parkinson's disease
levodopa, L-dopa, carbidopa-levodopa, Sinemet
pramipexole, Mirapex | +restless legs syndrome
ropinirole | +restless legs syndrome
rotigotine | +restless legs syndrome
apomorphine
entacapone
bromocriptine | hyperprolactinaemia, Parkinson's disease, acromegaly, type 2 diabetes
cabergoline | hyperprolactinaemia
# monoamine oxidase B inhibitor | Parkinson's disease
selegiline, deprenyl | +depression
rasagiline
safinamide
# stimulant | ADHD | stimulants
methylphenidate, Ritalin, Concerta | +narcolepsy
lisdexamfetamine, Vyvanse, Elvanse | +binge eating disorder
dexamfetamine, dextroamphetamine, Adderall, mixed amphetamine salts, ?amphetamine | +narcolepsy
modafinil, Provigil | narcolepsy
armodafinil, Nuvigil | narcolepsy
# noradrenaline reuptake inhibitor
atomoxetine, Strattera | ADHD
solriamfetol | narcolepsy
# adenosine receptor antagonist
caffeine | apnoea of prematurity
istradefylline | Parkinson's disease
# serotonin 2A receptor agonist | | psychedelics
psilocybin, psilocin, magic mushroom, COMP360, ?shrooms
LSD, lysergic acid diethylamide, lysergide
ayahuasca
dimethyltryptamine, ~DMT
5-MeO-DMT, mebufotenin
mescaline
# psychoactive drug | | psychedelics
MDMA, midomafetamine, methylenedioxymethamphetamine, ?ecstasy
ibogaine
# cannabinoid | | cannabinoids
cannabidiol, Epidiolex, ?CBD oil, ~CBD | Dravet syndrome, Lennox-Gastaut syndrome
dronabinol, tetrahydrocannabinol, THC, Marinol | chemotherapy-induced nausea
nabilone | chemotherapy-induced nausea
nabiximols, Sativex | spasticity
*cannabis, marijuana, ?weed, ?medical marijuana
# opioid antagonist | opioid use disorder
naltrexone, Vivitrol, ?Revia, ~LDN, ?low-dose naltrexone | +alcohol use disorder
naloxone, Narcan | opioid overdose
nalmefene | opioid overdose, alcohol use disorder
# opioid | pain | opioids
morphine
oxycodone, OxyContin
fentanyl
tramadol
buprenorphine, Suboxone, Subutex | +opioid use disorder
methadone | +opioid use disorder
codeine
hydromorphone
hydrocodone
tapentadol
remifentanil
sufentanil
# aldehyde dehydrogenase inhibitor
disulfiram, Antabuse | alcohol use disorder
# glutamate modulator
acamprosate, Campral | alcohol use disorder
riluzole, Rilutek | amyotrophic lateral sclerosis
# nicotinic receptor agonist | smoking cessation
varenicline, Chantix, Champix
cytisine, cytisinicline
*nicotine, ?nicotine patch
# muscle relaxant | spasticity
baclofen
dantrolene
cyclobenzaprine, Flexeril | muscle spasm, fibromyalgia
botulinum toxin, Botox, onabotulinumtoxinA | strabismus, dystonia, spasticity, migraine, overactive bladder, hyperhidrosis
# serotonin 1B/1D agonist | migraine | triptans
sumatriptan, Imitrex | +cluster headache
rizatriptan
zolmitriptan
# CGRP antagonist | migraine
erenumab, Aimovig
fremanezumab
galcanezumab | +cluster headache
rimegepant, Nurtec
atogepant
# anaesthetic | anaesthesia
propofol
sevoflurane
isoflurane
etomidate
lidocaine, lignocaine | +arrhythmia, postherpetic neuralgia
bupivacaine
ropivacaine
# analgesic | pain
paracetamol, acetaminophen, Tylenol, Panadol | +fever
capsaicin | +neuropathic pain
# multiple sclerosis drug | multiple sclerosis
fingolimod, Gilenya
siponimod
dimethyl fumarate, Tecfidera | psoriasis, multiple sclerosis
teriflunomide
glatiramer, Copaxone
natalizumab, Tysabri | +Crohn's disease
ocrelizumab, Ocrevus
fampridine, dalfampridine, 4-aminopyridine
cladribine | leukaemia, multiple sclerosis
# free-radical scavenger
edaravone, Radicava | stroke, amyotrophic lateral sclerosis
# VMAT2 inhibitor | Huntington's disease
tetrabenazine
valbenazine | tardive dyskinesia, Huntington's disease
#
nusinersen | spinal muscular atrophy
piracetam | myoclonus
cycloserine, D-cycloserine | tuberculosis
ibudilast | asthma
methylene blue, methylthioninium | methaemoglobinaemia
flumazenil | benzodiazepine overdose
betahistine | Ménière's disease
`;
