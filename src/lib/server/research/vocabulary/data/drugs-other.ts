/** Model-written; drugs.ts explains the format. */
export const OTHER_DRUGS = `
# H1 antihistamine | allergic rhinitis, urticaria | antihistamines
cetirizine, Zyrtec
loratadine, Claritin
fexofenadine, ?Allegra
diphenhydramine, Benadryl | +insomnia
clemastine
desloratadine
hydroxyzine | anxiety, pruritus
promethazine | +nausea
cyproheptadine
azelastine | allergic rhinitis
ketotifen | allergic conjunctivitis
# H2 antihistamine | peptic ulcer, gastro-oesophageal reflux disease
famotidine, Pepcid
cimetidine, Tagamet
ranitidine, Zantac
# proton pump inhibitor | gastro-oesophageal reflux disease, peptic ulcer | proton pump inhibitors
omeprazole, Prilosec, Losec
esomeprazole, Nexium
pantoprazole, Protonix
lansoprazole, Prevacid
rabeprazole
# antiemetic | nausea, chemotherapy-induced nausea
ondansetron, Zofran
granisetron
aprepitant
metoclopramide, Reglan | +gastroparesis
domperidone | nausea
# antimuscarinic
scopolamine, hyoscine | motion sickness
atropine | bradycardia
oxybutynin | overactive bladder
solifenacin | overactive bladder
tiotropium, Spiriva | COPD, asthma
ipratropium | COPD
# gut drug
loperamide, Imodium | diarrhoea
lactulose | constipation, hepatic encephalopathy
linaclotide | irritable bowel syndrome, constipation
prucalopride | constipation
misoprostol | peptic ulcer
# bile acid
ursodeoxycholic acid, ursodiol, UDCA | gallstones, primary biliary cholangitis
tauroursodeoxycholic acid, taurursodiol, TUDCA
obeticholic acid | - | primary biliary cholangitis
# beta-2 agonist | asthma, COPD
salbutamol, albuterol, Ventolin
formoterol
salmeterol
terbutaline
# beta-3 agonist
mirabegron | overactive bladder
# leukotriene receptor antagonist | asthma
montelukast, Singulair | +allergic rhinitis
zafirlukast
# mucolytic
N-acetylcysteine, acetylcysteine, N-acetyl-L-cysteine, N-acetyl cysteine, ~NAC | mucus clearance, paracetamol overdose
ambroxol | cough
bromhexine | cough
dornase alfa | cystic fibrosis
# airway drug
theophylline | asthma, COPD
cromolyn, cromoglicate, cromoglycate, ?sodium cromoglicate | asthma, mastocytosis
pirfenidone, Esbriet | pulmonary fibrosis
ivacaftor | cystic fibrosis
# bisphosphonate | osteoporosis | bisphosphonates
alendronate, alendronic acid, Fosamax | +fracture
zoledronic acid, zoledronate, Zometa, Reclast | +fracture
risedronate | +fracture
ibandronate
pamidronate | hypercalcaemia
# bone drug | osteoporosis, fracture
denosumab, Prolia, Xgeva
teriparatide, Forteo
romosozumab
# hormone
levothyroxine, Synthroid, ?thyroxine | hypothyroidism
liothyronine, ?triiodothyronine | hypothyroidism
*testosterone, ?TRT | hypogonadism
*estradiol | menopause, hot flushes
*estrogen, conjugated estrogens, Premarin | menopause, hot flushes, osteoporosis
*progesterone | infertility, menopause
medroxyprogesterone | contraception
levonorgestrel | contraception, heavy menstrual bleeding
dienogest | endometriosis
megestrol | cachexia, breast cancer
*dehydroepiandrosterone, DHEA, prasterone
*oxytocin, Pitocin | induction of labour, postpartum haemorrhage
*growth hormone, somatropin | growth hormone deficiency
*erythropoietin, epoetin, ~EPO | anaemia
desmopressin | diabetes insipidus, bedwetting
octreotide | acromegaly
# progesterone and glucocorticoid receptor antagonist
mifepristone, RU-486 | termination of pregnancy, Cushing's syndrome
# 5-alpha-reductase inhibitor | benign prostatic hyperplasia
finasteride, Propecia, Proscar | +androgenetic alopecia
dutasteride, Avodart
# antithyroid drug | hyperthyroidism
methimazole, thiamazole
propylthiouracil
# retinoid | acne
isotretinoin, Accutane, Roaccutane
tretinoin, all-trans retinoic acid, ~ATRA | +acute myeloid leukaemia
acitretin | psoriasis
# prostaglandin analogue | glaucoma
latanoprost
bimatoprost
# VEGF inhibitor | macular degeneration, diabetic retinopathy
ranibizumab, Lucentis
aflibercept, Eylea
# iron chelator | iron overload
deferiprone
deferoxamine, desferrioxamine
deferasirox
# colony-stimulating factor | neutropenia
filgrastim
pegfilgrastim
sargramostim
#
tolvaptan | hyponatraemia, polycystic kidney disease
eltrombopag | immune thrombocytopenia
imiquimod | genital warts, actinic keratosis
sodium phenylbutyrate, phenylbutyrate | urea cycle disorders
folinic acid, leucovorin | methotrexate toxicity, colorectal cancer
cinacalcet | hyperparathyroidism
calcitriol | hyperparathyroidism, hypocalcaemia
paricalcitol | hyperparathyroidism
sodium bicarbonate, ?baking soda | acidosis
dichloroacetate
mannitol | cerebral oedema
plerixafor | stem cell mobilisation
`;
