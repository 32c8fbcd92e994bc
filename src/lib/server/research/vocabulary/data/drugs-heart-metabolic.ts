/** Model-written; drugs.ts explains the format. */
export const HEART_AND_METABOLIC_DRUGS = `
# biguanide | type 2 diabetes
metformin, Glucophage, ?Glumetza, ?Fortamet
phenformin | - | type 2 diabetes
# GLP-1 receptor agonist | type 2 diabetes | GLP-1 agonists
semaglutide, Ozempic, Wegovy, Rybelsus | +obesity, fatty liver disease
liraglutide, Victoza, Saxenda | +obesity
exenatide, exendin-4, Byetta, Bydureon
dulaglutide, Trulicity
lixisenatide, Lyxumia, ?Adlyxin
albiglutide
# GIP and GLP-1 receptor agonist | type 2 diabetes | GLP-1 agonists
tirzepatide, Mounjaro, Zepbound | +obesity, sleep apnoea
# SGLT2 inhibitor | type 2 diabetes | SGLT2 inhibitors
empagliflozin, Jardiance | +heart failure, chronic kidney disease
dapagliflozin, Farxiga, Forxiga | +heart failure, chronic kidney disease
canagliflozin, Invokana | +diabetic kidney disease
ertugliflozin, Steglatro
sotagliflozin, Inpefa | heart failure | type 1 diabetes
# DPP-4 inhibitor | type 2 diabetes | DPP-4 inhibitors
sitagliptin, Januvia
linagliptin, Tradjenta, ?Trajenta
saxagliptin, Onglyza
vildagliptin, Galvus
alogliptin
# PPAR-gamma agonist | type 2 diabetes | thiazolidinediones
pioglitazone, ?Actos
rosiglitazone, Avandia
# sulfonylurea | type 2 diabetes | sulfonylureas
glibenclamide, glyburide
glimepiride, Amaryl
gliclazide
glipizide
# glucose-lowering drug | type 2 diabetes
acarbose
repaglinide
pramlintide | +type 1 diabetes
*insulin, insulin glargine, ?Lantus, ?Humalog, !insulin resistance, !insulin-like | type 1 diabetes, type 2 diabetes
# weight-loss drug | obesity
orlistat, Xenical
phentermine
# thyroid hormone receptor beta agonist
resmetirom, Rezdiffra | fatty liver disease
# HMG-CoA reductase inhibitor | high cholesterol, cardiovascular disease | statins
atorvastatin, Lipitor
simvastatin, Zocor
rosuvastatin, Crestor
pravastatin, Pravachol
lovastatin, Mevacor
fluvastatin
pitavastatin, Livalo | high cholesterol
# PPAR-alpha agonist | high cholesterol | fibrates
fenofibrate, ?Tricor
gemfibrozil
bezafibrate
# PCSK9 inhibitor | high cholesterol, cardiovascular disease | PCSK9 inhibitors
evolocumab, Repatha
alirocumab, Praluent
inclisiran, Leqvio | high cholesterol
# lipid-lowering drug | high cholesterol
ezetimibe, Zetia
bempedoic acid, Nexletol
niacin, nicotinic acid, Niaspan, ?vitamin B3
colestyramine, cholestyramine
icosapent ethyl, Vascepa
# ACE inhibitor | hypertension, heart failure | ACE inhibitors
lisinopril, Zestril
ramipril, Altace
enalapril
captopril | +diabetic kidney disease
perindopril
benazepril | hypertension
# angiotensin receptor blocker | hypertension | angiotensin receptor blockers
losartan, Cozaar | +diabetic kidney disease
valsartan, Diovan | +heart failure
telmisartan, Micardis
candesartan, Atacand | +heart failure
irbesartan, Avapro | +diabetic kidney disease
olmesartan, Benicar
# angiotensin receptor and neprilysin inhibitor
sacubitril, sacubitril-valsartan, Entresto, LCZ696 | heart failure
# beta blocker | hypertension, angina | beta blockers
propranolol, Inderal, Hemangeol, ?propanolol | +arrhythmia, migraine, essential tremor, infantile haemangioma
metoprolol, Lopressor, ?Toprol | +heart failure, myocardial infarction
carvedilol, ?Coreg | +heart failure
bisoprolol | +heart failure
atenolol, Tenormin
nebivolol, Bystolic | hypertension
nadolol
labetalol | hypertension
pindolol
esmolol | arrhythmia
timolol | glaucoma, hypertension
sotalol | arrhythmia, atrial fibrillation
# calcium channel blocker | hypertension, angina | calcium channel blockers
amlodipine, Norvasc
nifedipine, Adalat
verapamil | +arrhythmia
diltiazem, Cardizem | +arrhythmia
nimodipine | subarachnoid haemorrhage
isradipine | hypertension
nilvadipine | hypertension
felodipine
nicardipine
# mineralocorticoid receptor antagonist | hypertension, heart failure | mineralocorticoid receptor antagonists
spironolactone, Aldactone | +oedema
eplerenone, Inspra
finerenone, Kerendia | diabetic kidney disease, heart failure
# diuretic | hypertension, oedema | diuretics
furosemide, frusemide, Lasix | oedema, hypertension, heart failure
hydrochlorothiazide, HCTZ
bumetanide | oedema, heart failure
chlortalidone, chlorthalidone
indapamide
torasemide, torsemide | +heart failure
amiloride
# carbonic anhydrase inhibitor
acetazolamide, Diamox | glaucoma, altitude sickness, epilepsy
# alpha-1 blocker | hypertension
prazosin, Minipress
doxazosin | +benign prostatic hyperplasia
terazosin | +benign prostatic hyperplasia
tamsulosin, Flomax | benign prostatic hyperplasia
# alpha-2 agonist | hypertension
clonidine, Catapres | +ADHD
guanfacine, Intuniv | +ADHD
methyldopa
dexmedetomidine, Precedex | sedation
tizanidine | spasticity
lofexidine | opioid use disorder
# vasodilator | hypertension
hydralazine
minoxidil, Rogaine | +androgenetic alopecia
nitroglycerin, glyceryl trinitrate | angina
isosorbide mononitrate | angina
isosorbide dinitrate | angina
nicorandil | angina
*nitric oxide | pulmonary hypertension of the newborn
# phosphodiesterase-5 inhibitor | erectile dysfunction | PDE5 inhibitors
sildenafil, Viagra, Revatio | +pulmonary arterial hypertension
tadalafil, Cialis, Adcirca | +pulmonary arterial hypertension, benign prostatic hyperplasia
vardenafil, Levitra
# pulmonary vasodilator | pulmonary arterial hypertension
bosentan, Tracleer
ambrisentan
macitentan
riociguat
iloprost
treprostinil
epoprostenol
selexipag
# antiarrhythmic | arrhythmia
amiodarone
flecainide | +atrial fibrillation
dronedarone | atrial fibrillation
mexiletine
quinidine
# heart drug | heart failure
digoxin, Lanoxin | +atrial fibrillation
ivabradine, Corlanor | +angina
vericiguat
levosimendan
milrinone
dobutamine
ranolazine, Ranexa | angina
trimetazidine | angina
mavacamten | hypertrophic cardiomyopathy
tafamidis | amyloidosis
# vasopressor | hypotension
midodrine
droxidopa
phenylephrine
*noradrenaline, norepinephrine
*adrenaline, epinephrine | anaphylaxis, cardiac arrest
*vasopressin
*dopamine
# cyclo-oxygenase inhibitor | | antiplatelets
aspirin, acetylsalicylic acid, ~ASA | pain, fever, cardiovascular disease, myocardial infarction, stroke
# antiplatelet | cardiovascular disease, myocardial infarction | antiplatelets
clopidogrel, Plavix | +stroke
ticagrelor, Brilinta | +stroke
prasugrel
dipyridamole | stroke
cilostazol | peripheral artery disease
# anticoagulant | venous thromboembolism, atrial fibrillation | anticoagulants
heparin, low-molecular-weight heparin, LMWH | venous thromboembolism
enoxaparin, Lovenox, Clexane | venous thromboembolism
warfarin, Coumadin
apixaban, Eliquis
rivaroxaban, Xarelto
dabigatran, Pradaxa
edoxaban
dalteparin | venous thromboembolism
fondaparinux | venous thromboembolism
# thrombolytic | myocardial infarction, stroke
alteplase
tenecteplase
# antifibrinolytic
tranexamic acid, ~TXA | bleeding, heavy menstrual bleeding
# phosphodiesterase inhibitor
pentoxifylline, Trental | peripheral artery disease
# xanthine oxidase inhibitor | gout
allopurinol, Zyloprim
febuxostat, Uloric
# uricosuric
probenecid | gout
# microtubule inhibitor
colchicine, Colcrys | gout, familial Mediterranean fever, cardiovascular disease
`;
