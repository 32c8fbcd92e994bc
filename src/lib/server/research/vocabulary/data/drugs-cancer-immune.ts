/** Model-written; drugs.ts explains the format. */
export const CANCER_AND_IMMUNE_DRUGS = `
# corticosteroid | inflammation, asthma, rheumatoid arthritis | corticosteroids
dexamethasone, Decadron | +multiple myeloma, COVID-19
methylprednisolone, Medrol | +multiple sclerosis, lupus
prednisone | +lupus, ulcerative colitis, Crohn's disease
prednisolone | +lupus, ulcerative colitis, Crohn's disease
hydrocortisone | adrenal insufficiency, inflammation, atopic dermatitis
budesonide, Pulmicort | asthma, Crohn's disease, ulcerative colitis, allergic rhinitis
fluticasone, Flonase | asthma, allergic rhinitis
ciclesonide | asthma, allergic rhinitis
betamethasone | inflammation, psoriasis
triamcinolone | inflammation
mometasone | allergic rhinitis, asthma
fludrocortisone | adrenal insufficiency
# non-steroidal anti-inflammatory | pain, osteoarthritis, rheumatoid arthritis | NSAIDs
ibuprofen, Advil, Nurofen, Motrin | +fever
naproxen, Aleve | +gout
celecoxib, Celebrex | +ankylosing spondylitis
diclofenac, Voltaren
indometacin, indomethacin | +gout
meloxicam | osteoarthritis, rheumatoid arthritis
ketorolac | pain
etoricoxib
sulindac | osteoarthritis, rheumatoid arthritis
salsalate | osteoarthritis, rheumatoid arthritis
# TNF inhibitor | rheumatoid arthritis, psoriasis, psoriatic arthritis, ankylosing spondylitis | TNF inhibitors
adalimumab, Humira | +Crohn's disease, ulcerative colitis, hidradenitis suppurativa, uveitis
infliximab, Remicade | Crohn's disease, ulcerative colitis, rheumatoid arthritis, psoriasis, psoriatic arthritis, ankylosing spondylitis
etanercept, Enbrel
certolizumab | Crohn's disease, rheumatoid arthritis, psoriasis
golimumab | rheumatoid arthritis, psoriatic arthritis, ulcerative colitis
# interleukin-6 receptor antagonist | rheumatoid arthritis | IL-6 inhibitors
tocilizumab, Actemra, RoActemra, ~TCZ | +giant cell arteritis, cytokine release syndrome, COVID-19
sarilumab, Kevzara
# interleukin-1 blocker
anakinra, Kineret | rheumatoid arthritis
canakinumab, Ilaris | periodic fever syndromes, gout
# JAK inhibitor | rheumatoid arthritis | JAK inhibitors
baricitinib, Olumiant | +COVID-19, alopecia areata, atopic dermatitis
tofacitinib, Xeljanz | +ulcerative colitis, psoriatic arthritis, ankylosing spondylitis
ruxolitinib, Jakafi, Jakavi | myelofibrosis, graft-versus-host disease, vitiligo, atopic dermatitis
upadacitinib, Rinvoq | +atopic dermatitis, ulcerative colitis, Crohn's disease, psoriatic arthritis
abrocitinib | atopic dermatitis
# immunomodulating antibody
rituximab, Rituxan, MabThera | lymphoma, leukaemia, rheumatoid arthritis, vasculitis
dupilumab, Dupixent | atopic dermatitis, asthma, COPD, eosinophilic oesophagitis
omalizumab, Xolair | asthma, urticaria, food allergy
mepolizumab | asthma
benralizumab | asthma
secukinumab, Cosentyx | psoriasis, psoriatic arthritis, ankylosing spondylitis, hidradenitis suppurativa
ixekizumab | psoriasis, psoriatic arthritis
ustekinumab, Stelara | psoriasis, Crohn's disease, ulcerative colitis
risankizumab, Skyrizi | psoriasis, Crohn's disease, ulcerative colitis
vedolizumab, Entyvio | ulcerative colitis, Crohn's disease
belimumab | lupus
eculizumab, Soliris | paroxysmal nocturnal haemoglobinuria, myasthenia gravis
teplizumab | type 1 diabetes
# mTOR inhibitor | transplant rejection
rapamycin, sirolimus, Rapamune, !target of rapamycin | +lymphangioleiomyomatosis
everolimus, Afinitor | +kidney cancer, breast cancer, tuberous sclerosis
temsirolimus | kidney cancer
# immunosuppressant | transplant rejection
tacrolimus, Prograf | +atopic dermatitis
ciclosporin, cyclosporine, cyclosporin | +psoriasis, rheumatoid arthritis, dry eye
mycophenolate, mycophenolate mofetil, mycophenolic acid, CellCept
azathioprine, Imuran | +rheumatoid arthritis
methotrexate, ~MTX | leukaemia, rheumatoid arthritis, psoriasis
leflunomide | rheumatoid arthritis
abatacept, Orencia | rheumatoid arthritis
# anti-inflammatory
sulfasalazine | rheumatoid arthritis, ulcerative colitis
mesalazine, mesalamine, 5-aminosalicylic acid | ulcerative colitis
auranofin | rheumatoid arthritis
# phosphodiesterase-4 inhibitor
apremilast, Otezla | psoriatic arthritis, psoriasis
roflumilast | COPD, psoriasis
# cereblon modulator | multiple myeloma
thalidomide, Thalomid | +leprosy | sedation
lenalidomide, Revlimid | +myelodysplastic syndrome, lymphoma
pomalidomide
# proteasome inhibitor | multiple myeloma
bortezomib, Velcade
carfilzomib
ixazomib
# immune checkpoint inhibitor | melanoma, lung cancer | checkpoint inhibitors
pembrolizumab, Keytruda | +head and neck cancer, bladder cancer, kidney cancer, triple-negative breast cancer, cervical cancer, gastric cancer, endometrial cancer
nivolumab, Opdivo | +kidney cancer, head and neck cancer, bladder cancer, gastric cancer, oesophageal cancer
ipilimumab, Yervoy | +kidney cancer
atezolizumab | lung cancer, liver cancer | bladder cancer
durvalumab | lung cancer | bladder cancer
# anticancer antibody
bevacizumab, Avastin | colorectal cancer, lung cancer, glioblastoma, ovarian cancer, kidney cancer, cervical cancer
trastuzumab, Herceptin | breast cancer, gastric cancer
pertuzumab | breast cancer
cetuximab | colorectal cancer, head and neck cancer
daratumumab, Darzalex | multiple myeloma, amyloidosis
# kinase inhibitor
imatinib, Gleevec, Glivec | chronic myeloid leukaemia, gastrointestinal stromal tumour
dasatinib, Sprycel | chronic myeloid leukaemia
nilotinib, Tasigna | chronic myeloid leukaemia
ibrutinib | lymphoma, chronic lymphocytic leukaemia
acalabrutinib | lymphoma, chronic lymphocytic leukaemia
erlotinib | lung cancer, pancreatic cancer
gefitinib | lung cancer
osimertinib | lung cancer
crizotinib | lung cancer
sorafenib | kidney cancer, liver cancer, thyroid cancer
sunitinib | kidney cancer, gastrointestinal stromal tumour
lenvatinib | thyroid cancer, liver cancer, kidney cancer
lapatinib | breast cancer
palbociclib | breast cancer
ribociclib | breast cancer
abemaciclib | breast cancer
alpelisib | breast cancer
vemurafenib | melanoma
dabrafenib | melanoma
trametinib | melanoma
nintedanib, Ofev | pulmonary fibrosis
# anticancer drug
olaparib | ovarian cancer, breast cancer, prostate cancer, pancreatic cancer
venetoclax | chronic lymphocytic leukaemia, acute myeloid leukaemia
vorinostat | lymphoma
arsenic trioxide | acute myeloid leukaemia
bexarotene | lymphoma
# chemotherapy
cisplatin | testicular cancer, ovarian cancer, bladder cancer, lung cancer
carboplatin | ovarian cancer, lung cancer
oxaliplatin | colorectal cancer
paclitaxel, Taxol | ovarian cancer, breast cancer, lung cancer
docetaxel | breast cancer, lung cancer, prostate cancer, gastric cancer
doxorubicin, adriamycin | breast cancer, lymphoma, leukaemia, sarcoma
epirubicin | breast cancer
cyclophosphamide | lymphoma, leukaemia, breast cancer, multiple myeloma
fluorouracil, 5-fluorouracil, 5-FU | colorectal cancer, breast cancer, gastric cancer, pancreatic cancer
capecitabine | breast cancer, colorectal cancer
gemcitabine | pancreatic cancer, lung cancer, breast cancer, ovarian cancer
irinotecan | colorectal cancer
etoposide | testicular cancer, lung cancer
temozolomide | glioblastoma
pemetrexed | mesothelioma, lung cancer
vincristine | leukaemia, lymphoma
cytarabine | acute myeloid leukaemia
azacitidine | myelodysplastic syndrome, acute myeloid leukaemia
decitabine | myelodysplastic syndrome
fludarabine | chronic lymphocytic leukaemia
melphalan | multiple myeloma
ifosfamide | testicular cancer, sarcoma
busulfan | chronic myeloid leukaemia
carmustine | brain tumour, lymphoma, multiple myeloma
bendamustine | chronic lymphocytic leukaemia, lymphoma
chlorambucil | chronic lymphocytic leukaemia, lymphoma
mitoxantrone | acute myeloid leukaemia, prostate cancer, multiple sclerosis
bleomycin | lymphoma, testicular cancer
hydroxyurea, hydroxycarbamide | chronic myeloid leukaemia, sickle cell disease
# oestrogen receptor modulator | breast cancer
tamoxifen, Nolvadex
raloxifene, Evista | osteoporosis, breast cancer
fulvestrant
clomifene, clomiphene, Clomid | infertility
# aromatase inhibitor | breast cancer
letrozole, Femara
anastrozole, Arimidex
exemestane
# anti-androgen | prostate cancer
enzalutamide
abiraterone
bicalutamide
# gonadotrophin-releasing hormone agonist | prostate cancer, endometriosis
leuprorelin, leuprolide, Lupron
goserelin | +breast cancer
`;
