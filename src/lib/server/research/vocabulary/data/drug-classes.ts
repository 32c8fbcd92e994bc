/**
 * Classes that can be asked about. Model-written. A line is `names | approved uses`, with names marked as in
 * `readNames`. A class's members are the drugs whose group names it.
 */
export const DRUG_CLASSES = `
statins, statin, HMG-CoA reductase inhibitor | high cholesterol, cardiovascular disease
GLP-1 agonists, GLP-1, glucagon-like peptide-1, GLP-1RA, GLP-1 receptor agonist, glucagon-like peptide-1 receptor agonist, ?GLP-1 analogue, ?GLP-1 analog, ?GLP-1s, ?GLP-1RAs, ?incretin mimetic | type 2 diabetes, obesity
SGLT2 inhibitors, SGLT2i, sodium-glucose cotransporter 2, sodium-glucose co-transporter 2, SGLT2 inhibition, gliflozin, ?SGLT2, ?SGLT2s, ?flozins | type 2 diabetes, heart failure, chronic kidney disease
DPP-4 inhibitors, DPP-4i, dipeptidyl peptidase-4 inhibitor, gliptin | type 2 diabetes
thiazolidinediones, glitazone, ~TZD | type 2 diabetes
sulfonylureas | type 2 diabetes
ACE inhibitors, angiotensin-converting enzyme inhibitor, ~ACEI, ~ACEi | hypertension, heart failure
angiotensin receptor blockers, angiotensin II receptor blocker, angiotensin receptor antagonist, sartan, ~ARB | hypertension, heart failure
beta blockers, beta blockade, β-blocker, beta-adrenergic antagonist | hypertension, angina, heart failure
calcium channel blockers, calcium antagonist, ~CCB | hypertension, angina
mineralocorticoid receptor antagonists, aldosterone antagonist, ~MRA | heart failure, hypertension
diuretics, thiazide, ?water pills | hypertension, oedema
antihypertensives, blood pressure lowering, ?blood pressure drugs, ?blood pressure medication, ?blood pressure pills | hypertension
antidiabetic drugs, antidiabetic, glucose-lowering drug, metformin, pioglitazone, liraglutide, semaglutide, empagliflozin, ?diabetes drugs, ?diabetes medication | type 2 diabetes
senolytics, senolytic therapy
anticoagulants, anticoagulation, DOAC, NOAC, ?blood thinners | venous thromboembolism, atrial fibrillation
antiplatelets, antiplatelet therapy, platelet aggregation inhibitor | cardiovascular disease
fibrates | high cholesterol
PCSK9 inhibitors, PCSK9 inhibition | high cholesterol
PDE5 inhibitors, phosphodiesterase-5 inhibitor, phosphodiesterase type 5 inhibitor, PDE5i | erectile dysfunction, pulmonary arterial hypertension
SSRIs, selective serotonin reuptake inhibitor | depression, anxiety, obsessive-compulsive disorder
SNRIs, serotonin-norepinephrine reuptake inhibitor, serotonin-noradrenaline reuptake inhibitor | depression, anxiety
tricyclic antidepressants, tricyclic, ~TCA | depression
antidepressants, SSRI, fluoxetine, sertraline, citalopram, escitalopram, paroxetine, fluvoxamine, venlafaxine, duloxetine, amitriptyline, mirtazapine, bupropion, vortioxetine | depression
antipsychotics, neuroleptic | schizophrenia, bipolar disorder
benzodiazepines, ?benzos | anxiety, insomnia
anticonvulsants, antiepileptic, antiseizure medication, gabapentin, pregabalin, valproate | epilepsy
cholinesterase inhibitors, acetylcholinesterase inhibitor | Alzheimer's disease
psychedelics, hallucinogen
cannabinoids, medical cannabis
stimulants, psychostimulant | ADHD
opioids, opiate | pain
triptans | migraine
NSAIDs, non-steroidal anti-inflammatory, nonsteroidal anti-inflammatory, ?anti-inflammatories | pain, osteoarthritis, rheumatoid arthritis
corticosteroids, glucocorticoid, ?steroids | inflammation, asthma, rheumatoid arthritis
TNF inhibitors, anti-TNF, tumor necrosis factor inhibitor, TNF blocker, TNF-alpha inhibitor | rheumatoid arthritis, psoriasis, inflammatory bowel disease
IL-6 inhibitors, interleukin-6 inhibitor, IL-6 receptor antagonist, interleukin-6 receptor antagonist, IL-6 blockade | rheumatoid arthritis
JAK inhibitors, Janus kinase inhibitor | rheumatoid arthritis, myelofibrosis
checkpoint inhibitors, checkpoint blockade, anti-PD-1, anti-PD-L1, ?immune checkpoint inhibitors, ~ICI | melanoma, lung cancer
antihistamines, H1 antagonist, histamine receptor antagonist | allergic rhinitis, urticaria
proton pump inhibitors, ~PPI | gastro-oesophageal reflux disease, peptic ulcer
bisphosphonates | osteoporosis
antibiotics, antibacterial, azithromycin, doxycycline, amoxicillin, minocycline | bacterial infection
antivirals, remdesivir, nirmatrelvir, molnupiravir, oseltamivir, valaciclovir
probiotics, Lactobacillus, Bifidobacterium, synbiotic
hormone replacement therapy, menopausal hormone therapy, estrogen therapy, ~HRT, ~MHT | menopause
`;
