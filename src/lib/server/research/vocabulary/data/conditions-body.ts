/** Model-written; conditions.ts explains the format. */
export const BODY_CONDITIONS = `
cardiovascular disease, cardiovascular events, coronary heart disease, coronary artery disease, heart disease, cardiovascular outcomes, cardiovascular risk, ~CVD, ~ASCVD, ~MACE
coronary artery disease, coronary heart disease, coronary disease, ischemic heart disease, ~CAD, ~CHD | =cardiovascular disease
atherosclerosis, atherosclerotic | =cardiovascular disease
myocardial infarction, heart attack, acute coronary syndrome, STEMI, NSTEMI, ~MI, ~AMI, ~ACS | cardiovascular disease
angina, angina pectoris | cardiovascular disease
peripheral artery disease, peripheral arterial disease, intermittent claudication, ~PAD | cardiovascular disease
heart failure, HFrEF, HFpEF, cardiac failure, congestive heart failure, left ventricular dysfunction, ?chronic heart failure, ~HF, ~CHF
heart failure with preserved ejection fraction, HFpEF, preserved ejection fraction, diastolic heart failure | heart failure
heart failure with reduced ejection fraction, HFrEF, reduced ejection fraction, systolic heart failure | =heart failure
cardiomyopathy
hypertrophic cardiomyopathy, ~HCM | cardiomyopathy
arrhythmia, tachyarrhythmia, ventricular tachycardia
atrial fibrillation, AFib, atrial flutter, ?A-fib, ~AF | arrhythmia
cardiac arrest
pericarditis
myocarditis
aortic stenosis, aortic valve stenosis
aortic aneurysm, abdominal aortic aneurysm, ~AAA
Marfan syndrome, Marfan
hypertension, high blood pressure, hypertensive, elevated blood pressure, ?blood pressure, ?essential hypertension, ?arterial hypertension, ~HTN, !ocular hypertension, !intra-abdominal hypertension, !venous hypertension
resistant hypertension, refractory hypertension, treatment-resistant hypertension | =hypertension
pulmonary hypertension, pulmonary arterial hypertension, pulmonary artery hypertension, ~PAH, ~PH
pulmonary arterial hypertension, pulmonary artery hypertension, pulmonary hypertension, ~PAH | pulmonary hypertension
portal hypertension, variceal bleeding, esophageal varices
hypotension, low blood pressure, hypotensive
venous thromboembolism, deep vein thrombosis, pulmonary embolism, venous thrombosis, thrombosis, ?blood clots, ~VTE, ~DVT
Raynaud's phenomenon, Raynaud, ?Raynaud's syndrome
high cholesterol, hypercholesterolemia, dyslipidemia, hyperlipidemia, hypertriglyceridemia, ?cholesterol
diabetes, diabetic, diabetes mellitus, T2DM, T2D, ~DM
type 2 diabetes, T2DM, T2D, type II diabetes, type 2 diabetic, diabetes mellitus type 2, type 2 diabetes mellitus, non-insulin-dependent diabetes, ?diabetes type 2 | diabetes
type 1 diabetes, T1DM, T1D, type I diabetes, type 1 diabetic, diabetes mellitus type 1, type 1 diabetes mellitus, ?diabetes type 1, ?juvenile diabetes | diabetes
gestational diabetes, ~GDM | diabetes
prediabetes, impaired glucose tolerance, pre-diabetes, prediabetic, impaired fasting glucose
diabetes insipidus
diabetic foot ulcer, diabetic foot
insulin resistance, insulin sensitivity
metabolic syndrome, ~MetS
obesity, obese, overweight, weight loss, weight management, weight reduction, ?lose weight, ?losing weight, ?weight
weight gain | symptoms
hypothyroidism, hypothyroid, Hashimoto, ?underactive thyroid
hyperthyroidism, Graves' disease, thyrotoxicosis, ?overactive thyroid
Cushing's syndrome, Cushing, hypercortisolism
adrenal insufficiency, Addison's disease
acromegaly
hypogonadism, testosterone deficiency, low testosterone
vitamin D deficiency, hypovitaminosis D, vitamin D insufficiency
scurvy, vitamin C deficiency
rickets, osteomalacia
iron deficiency, iron deficiency anemia
ageing, aging, longevity, lifespan, healthspan, ?anti-aging, ?anti-ageing, ?live longer, ?life span, ?life extension, ?extend life, ?prolong life
frailty, frail
sarcopenia, muscle wasting, muscle loss, sarcopenic
chronic kidney disease, kidney disease, CKD, nephropathy, renal disease, kidney failure, renal failure, renal insufficiency, renal impairment, albuminuria, kidney outcomes, renal outcomes, ?chronic renal failure, ?protect the kidneys, ?kidney function, ~ESKD, ~ESRD, ~DKD, !contrast-induced nephropathy
diabetic kidney disease, diabetic nephropathy, ~DKD | =chronic kidney disease
polycystic kidney disease, ADPKD, ~PKD | chronic kidney disease
IgA nephropathy, ~IgAN | chronic kidney disease
acute kidney injury, acute renal failure, acute kidney failure, ~AKI
kidney stones, nephrolithiasis, urolithiasis, ureteral stone, renal calculi
fatty liver disease, NAFLD, steatohepatitis, MASLD, NASH, fatty liver, steatotic liver disease, hepatic steatosis, MASH, MAFLD, non-alcoholic fatty liver disease, nonalcoholic fatty liver disease, non-alcoholic steatohepatitis, nonalcoholic steatohepatitis
alcohol-related liver disease, alcoholic liver disease, alcohol-associated liver disease, alcoholic hepatitis, ~ALD
cirrhosis, cirrhotic, liver fibrosis, ?liver cirrhosis
hepatic encephalopathy
primary biliary cholangitis, primary biliary cirrhosis, ~PBC
primary sclerosing cholangitis, ~PSC
gallstones, cholelithiasis
pancreatitis
inflammatory bowel disease, IBD, colitis
Crohn's disease, Crohn, ~CD | inflammatory bowel disease
ulcerative colitis, ~UC | inflammatory bowel disease
irritable bowel syndrome, IBS, irritable bowel
coeliac disease, celiac disease, ?celiac
gastro-oesophageal reflux disease, gastroesophageal reflux, GERD, GORD, heartburn, reflux esophagitis, gastroesophageal reflux disease, ?acid reflux, ?reflux
Barrett's oesophagus, Barrett's esophagus
eosinophilic oesophagitis, eosinophilic esophagitis, ~EoE
peptic ulcer, gastric ulcer, duodenal ulcer, ?stomach ulcer
gastroparesis
constipation | symptoms
diarrhoea, diarrhea | symptoms
nausea, vomiting, emesis, ?nausea and vomiting | symptoms
postoperative nausea, PONV, postoperative nausea and vomiting, postoperative vomiting | =nausea
asthma, asthmatic
COPD, chronic obstructive pulmonary disease, emphysema, chronic bronchitis
acute respiratory distress syndrome, ARDS, acute lung injury
pulmonary fibrosis, idiopathic pulmonary fibrosis, lung fibrosis, interstitial lung disease, ~IPF, ~ILD
cystic fibrosis, ~CF
bronchiectasis
bronchopulmonary dysplasia
sarcoidosis
altitude sickness, mountain sickness, high-altitude pulmonary edema, altitude illness
cough, ?coughing | symptoms
breathlessness, dyspnea, dyspnoea, shortness of breath | symptoms
allergic rhinitis, hay fever, ?hayfever, ?seasonal allergies
food allergy, peanut allergy
mast cell activation syndrome, MCAS, mast cell activation
arthritis
osteoarthritis, osteoarthritic, ~OA | arthritis
rheumatoid arthritis, ~RA | arthritis
psoriatic arthritis, ~PsA | arthritis
gout, gouty, hyperuricemia | arthritis
ankylosing spondylitis, axial spondyloarthritis, spondyloarthritis, ~AS
lupus, systemic lupus erythematosus, SLE
Sjögren's syndrome, Sjogren
systemic sclerosis, scleroderma, ~SSc
vasculitis
giant cell arteritis, temporal arteritis, ~GCA | vasculitis
Kawasaki disease | vasculitis
Behçet's disease, Behcet | vasculitis
familial Mediterranean fever, ~FMF
amyloidosis, amyloid cardiomyopathy
cytokine release syndrome, cytokine storm, ~CRS
graft-versus-host disease, GVHD, graft-versus-host
transplant rejection, graft rejection, allograft rejection
osteoporosis, bone loss, bone mineral density, osteoporotic, osteopenia, ?bone density
fracture, ?broken bones, ?bone fracture
hip fracture, femoral neck fracture | =fracture
accidental falls, risk of falls, fall risk, fall prevention, risk of falling, number of falls, rate of falls, fallers, ?falls
psoriasis, psoriatic
atopic dermatitis, eczema, ?atopic eczema, !hand eczema
acne, acne vulgaris
rosacea
vitiligo
urticaria, hives
hidradenitis suppurativa, hidradenitis, ~HS
melasma
keloid, hypertrophic scar
hair loss, alopecia, ?regrow hair, ?hair growth, ?hair regrowth
androgenetic alopecia, pattern hair loss, androgenic alopecia, pattern baldness, ?baldness, ?male pattern baldness | hair loss
alopecia areata | hair loss
hirsutism
hyperhidrosis, excessive sweating
pruritus, itch, itching | symptoms
wound healing, chronic wound, leg ulcer, pressure ulcer, ?wounds
periodontitis, periodontal disease, ?gum disease
gingivitis
anaemia, anemia, anemic
sickle cell disease, sickle cell, sickle cell anemia, ~SCD
thalassaemia, thalassemia
haemophilia, hemophilia
immune thrombocytopenia, thrombocytopenic purpura, ~ITP
polycystic ovary syndrome, PCOS, polycystic ovarian syndrome, polycystic ovary, polycystic ovarian disease, ?PCOD
endometriosis, endometriotic
uterine fibroids, uterine leiomyoma, fibroid
infertility, infertile, subfertility, ovulation induction, ?fertility
pre-eclampsia, preeclampsia, eclampsia, preeclamptic, gestational hypertension, pregnancy-induced hypertension, hypertensive disorders of pregnancy, ~PE
preterm birth, preterm delivery, preterm labor, premature birth
miscarriage, pregnancy loss, spontaneous abortion
fetal growth restriction, intrauterine growth restriction, ~FGR, ~IUGR
postpartum haemorrhage, postpartum hemorrhage, ~PPH
heavy menstrual bleeding, menorrhagia, ?heavy periods
dysmenorrhoea, dysmenorrhea, menstrual pain, ?period pain
premenstrual syndrome, premenstrual dysphoric disorder, PMDD, ~PMS
menopause, menopausal symptoms, perimenopause, climacteric
hot flushes, hot flashes, vasomotor symptoms | menopause
erectile dysfunction, impotence, erectile function, ~ED
premature ejaculation
sexual dysfunction, hypoactive sexual desire, ?low libido
benign prostatic hyperplasia, BPH, lower urinary tract symptoms, ?enlarged prostate
overactive bladder, urinary incontinence, ~OAB
interstitial cystitis, bladder pain syndrome
oedema, edema | symptoms
`;
