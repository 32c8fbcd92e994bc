/** Model-written; conditions.ts explains the format. */
export const CANCERS_AND_INFECTIONS = `
cancer, tumor, carcinoma, neoplasm, malignancy, tumour, anticancer, antitumor, adenocarcinoma, ?oncology, !tumor necrosis factor
breast cancer, breast carcinoma, breast tumor, breast neoplasm, mammary carcinoma, mammary tumor, ~BC | cancer
triple-negative breast cancer, TNBC, triple-negative breast | breast cancer
HER2-positive breast cancer, HER2-positive metastatic breast, HER2-positive early breast | breast cancer
prostate cancer, prostate carcinoma, prostatic neoplasm, prostate adenocarcinoma, prostate tumor, ~PCa, ~CRPC, ~mCRPC | cancer
lung cancer, NSCLC, lung carcinoma, lung adenocarcinoma, lung neoplasm, lung tumor | cancer
non-small cell lung cancer, NSCLC, non-small cell lung, lung adenocarcinoma, nonsmall cell lung | =lung cancer
small cell lung cancer, SCLC, small cell lung carcinoma | lung cancer
colorectal cancer, colon cancer, rectal cancer, colorectal carcinoma, colorectal adenoma, colorectal neoplasia, bowel cancer, colorectal neoplasm, colon carcinoma, ~CRC | cancer
pancreatic cancer, pancreatic ductal adenocarcinoma, pancreatic adenocarcinoma, pancreatic carcinoma, ?pancreas cancer, ~PDAC | cancer
liver cancer, hepatocellular carcinoma, hepatocellular cancer, hepatoma, ~HCC | cancer
cholangiocarcinoma, biliary tract cancer, bile duct cancer | cancer
gastric cancer, stomach cancer, gastric carcinoma, gastric adenocarcinoma | cancer
oesophageal cancer, esophageal cancer, esophageal adenocarcinoma, esophageal squamous cell carcinoma, esophageal carcinoma | cancer
ovarian cancer, ovarian carcinoma, ovarian neoplasm | cancer
endometrial cancer, endometrial carcinoma, uterine cancer, ?womb cancer | cancer
cervical cancer, cervical carcinoma | cancer
bladder cancer, urothelial carcinoma, urothelial cancer, bladder carcinoma | cancer
kidney cancer, renal cell carcinoma, renal cancer, ~RCC | cancer
thyroid cancer, thyroid carcinoma | cancer
testicular cancer, germ cell tumor | cancer
head and neck cancer, head and neck squamous cell carcinoma, oral cancer, nasopharyngeal carcinoma, ~HNSCC | cancer
skin cancer, cutaneous squamous cell carcinoma, keratinocyte carcinoma | cancer
melanoma, ?malignant melanoma | skin cancer
basal cell carcinoma, ~BCC | skin cancer
brain tumour, brain tumor, brain cancer, glioma | cancer
glioma, astrocytoma | brain tumour
glioblastoma, high-grade glioma, malignant glioma, glioblastoma multiforme, ~GBM | glioma
neuroblastoma | cancer
sarcoma, angiosarcoma, leiomyosarcoma | cancer
osteosarcoma, ?bone cancer | sarcoma
mesothelioma | cancer
gastrointestinal stromal tumour, gastrointestinal stromal tumor, GIST | cancer
leukaemia, leukemia, leukemic | cancer
acute myeloid leukaemia, acute myeloid leukemia, AML, acute myelogenous leukemia | leukaemia
acute lymphoblastic leukaemia, acute lymphoblastic leukemia, acute lymphocytic leukemia, ~ALL | leukaemia
chronic myeloid leukaemia, chronic myeloid leukemia, chronic myelogenous leukemia, ~CML | leukaemia
chronic lymphocytic leukaemia, chronic lymphocytic leukemia, CLL | leukaemia
lymphoma, Hodgkin disease, ~DLBCL, ~NHL | cancer
Waldenström macroglobulinaemia, Waldenstrom | lymphoma
multiple myeloma, myeloma, ~MM, ~RRMM | cancer
myelodysplastic syndrome, myelodysplasia, ~MDS
myelofibrosis
infantile haemangioma, infantile hemangioma, hemangioma, haemangioma, ?strawberry birthmark, ~IH
cachexia, wasting syndrome, cachectic | symptoms
chemotherapy-induced nausea, CINV, chemotherapy-induced nausea and vomiting | nausea
COVID-19, SARS-CoV-2, COVID, coronavirus disease 2019, 2019-nCoV, novel coronavirus, severe acute respiratory syndrome coronavirus 2, coronavirus disease, coronavirus infection, corona virus infection, ?coronavirus, ?corona, ?acute COVID, ?COVID infection, ?COVID-19 infection, ?COVID pneumonia, ?COVID-19 pneumonia, !COVID-19 pandemic, !COVID pandemic, !SARS-CoV-2 pandemic, !COVID-19 vaccine, !COVID-19 vaccination, !SARS-CoV-2 vaccine, !SARS-CoV-2 vaccination, !COVID-19 lockdown, !COVID-19 era, !COVID-19 restrictions, !pre-COVID
long COVID, post-COVID, PASC, post-acute sequelae, post-acute COVID, post-COVID-19 condition, post-COVID-19 syndrome, long-haul COVID, long COVID-19, post-COVID-19, post-acute COVID-19 syndrome, post-COVID syndrome, post-COVID condition, post-acute sequelae of SARS-CoV-2, post-acute sequelae of COVID-19, postacute sequelae, post-acute sequelae of coronavirus disease 2019, post-coronavirus disease, long hauler, ?longcovid, ?chronic COVID, ~PCC, ~PCS, ~PACS, ~LC, !post-COVID era, !post-COVID-19 era, !post-COVID-19 vaccination, !post-COVID-19 pandemic
respiratory infection, respiratory tract infection, respiratory illness, airway infection, ?chest infection, ?acute respiratory infection, ~ARI, ~RTI, ~URTI
common cold, rhinovirus, upper respiratory tract infection, upper respiratory infection, ?cold | respiratory infection
influenza, flu, H1N1, H5N1, !Haemophilus influenzae | respiratory infection
pneumonia, ~CAP, ~VAP | respiratory infection
respiratory syncytial virus infection, respiratory syncytial virus, RSV | respiratory infection
bronchiolitis | respiratory infection
sinusitis, rhinosinusitis, ?sinus infection
otitis media, ear infection
sepsis, septic shock, septic, septicemia, ?blood poisoning
septic shock | sepsis
bacterial infection
urinary tract infection, UTI, cystitis, pyelonephritis, ?bladder infection | bacterial infection
tuberculosis, tuberculous, ~TB | bacterial infection
leprosy, Hansen's disease | bacterial infection
Lyme disease, Lyme, borreliosis | bacterial infection
Helicobacter pylori infection, Helicobacter pylori, H. pylori | bacterial infection
Clostridioides difficile infection, Clostridium difficile, Clostridioides difficile, C. difficile, ?C diff, ~CDI | bacterial infection
bacterial vaginosis | bacterial infection
MRSA, methicillin-resistant Staphylococcus aureus | bacterial infection
meningitis
fungal infection, candidiasis, aspergillosis, mycosis, ?thrush, ?yeast infection
HIV, human immunodeficiency virus, AIDS, ?HIV/AIDS
hepatitis B, HBV
hepatitis C, HCV
herpes simplex, HSV, genital herpes, herpes labialis, cold sore, ?herpes
shingles, herpes zoster
cytomegalovirus infection, cytomegalovirus, CMV
dengue, ?dengue fever
Zika, ?Zika virus
Ebola, ?Ebola virus
mpox, monkeypox
measles
malaria, Plasmodium, falciparum
leishmaniasis, Leishmania, kala-azar
Chagas disease, Chagas, Trypanosoma cruzi
toxoplasmosis, Toxoplasma
worm infection, helminth, helminthiasis, ?worms
schistosomiasis, Schistosoma, bilharzia | worm infection
onchocerciasis, river blindness | worm infection
strongyloidiasis, Strongyloides | worm infection
scabies
head lice, pediculosis, ?lice
`;
