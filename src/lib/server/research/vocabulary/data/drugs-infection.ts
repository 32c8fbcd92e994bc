/** Model-written; drugs.ts explains the format. */
export const INFECTION_DRUGS = `
# antimalarial | malaria
hydroxychloroquine, Plaquenil, ~HCQ | +lupus, rheumatoid arthritis
chloroquine, ~CQ
artesunate
artemisinin
mefloquine, Lariam
quinine
atovaquone
pyrimethamine | +toxoplasmosis
primaquine
# antiparasitic | worm infection
ivermectin, Stromectol | onchocerciasis, strongyloidiasis, scabies, rosacea, head lice
mebendazole, Vermox
albendazole
fenbendazole | - | worm infection in animals
niclosamide
praziquantel | schistosomiasis
levamisole
nitazoxanide, Alinia | giardiasis, cryptosporidiosis
suramin | sleeping sickness
eflornithine, difluoromethylornithine | sleeping sickness, hirsutism, neuroblastoma
miltefosine | leishmaniasis
# antiviral
remdesivir, Veklury, GS-5734 | COVID-19
nirmatrelvir, Paxlovid, nirmatrelvir-ritonavir | COVID-19
molnupiravir, Lagevrio | COVID-19
ensitrelvir | COVID-19
favipiravir, Avigan | influenza
oseltamivir, Tamiflu | influenza
baloxavir | influenza
umifenovir, arbidol | influenza
aciclovir, acyclovir, Zovirax | herpes simplex, shingles
valaciclovir, valacyclovir, Valtrex | herpes simplex, shingles
famciclovir | herpes simplex, shingles
valganciclovir | cytomegalovirus infection
ganciclovir | cytomegalovirus infection
ribavirin | hepatitis C, respiratory syncytial virus infection
sofosbuvir, Sovaldi | hepatitis C
daclatasvir | hepatitis C
entecavir | hepatitis B
tecovirimat | smallpox
# antiretroviral | HIV
lopinavir, lopinavir-ritonavir, Kaletra, ~LPV
ritonavir
darunavir
nelfinavir
atazanavir
tenofovir, ?Truvada | +hepatitis B
emtricitabine
lamivudine | +hepatitis B
zidovudine, ~AZT
efavirenz
dolutegravir
raltegravir
maraviroc
# interferon
*interferon alfa, interferon alpha, peginterferon alfa | hepatitis B, hepatitis C
*interferon beta, interferon beta-1a, interferon beta-1b | multiple sclerosis
# antibody therapy
convalescent plasma, convalescent serum, immune plasma, ~CCP
intravenous immunoglobulin, IVIG, intravenous immune globulin | immunodeficiency, immune thrombocytopenia, Kawasaki disease
sotrovimab | COVID-19
casirivimab | COVID-19
palivizumab | respiratory syncytial virus infection
# vaccine
BCG vaccine, BCG vaccination, bacillus Calmette-Guérin, bacille Calmette-Guérin, ~BCG | tuberculosis, bladder cancer
shingles vaccine, zoster vaccine, zoster vaccination, Shingrix, Zostavax | shingles
# macrolide antibiotic | bacterial infection, pneumonia
azithromycin, Zithromax, ?Z-pak, ~AZM
clarithromycin | +Helicobacter pylori infection
erythromycin | +acne
# tetracycline antibiotic | bacterial infection, acne
doxycycline, Vibramycin | +malaria, rosacea, Lyme disease
minocycline, Minocin
tetracycline
# beta-lactam antibiotic | bacterial infection, pneumonia
amoxicillin, amoxycillin, ?Augmentin
penicillin
ampicillin
ceftriaxone | +meningitis
cefalexin, cephalexin, Keflex | bacterial infection, urinary tract infection
cefazolin
meropenem
piperacillin
# fluoroquinolone antibiotic | bacterial infection, pneumonia, urinary tract infection
ciprofloxacin, ?Cipro
levofloxacin
moxifloxacin | bacterial infection, pneumonia
# antibiotic | bacterial infection
vancomycin | +Clostridioides difficile infection
metronidazole, Flagyl | +rosacea, bacterial vaginosis
co-trimoxazole, cotrimoxazole, trimethoprim-sulfamethoxazole, Bactrim | +urinary tract infection
trimethoprim | urinary tract infection
nitrofurantoin | urinary tract infection
fosfomycin | urinary tract infection
clindamycin | +acne
linezolid | +pneumonia
gentamicin
tobramycin
colistin
rifaximin, Xifaxan | travellers' diarrhoea, hepatic encephalopathy, irritable bowel syndrome
rifampicin, rifampin | tuberculosis, leprosy
isoniazid | tuberculosis
bedaquiline | tuberculosis
clofazimine | leprosy
dapsone | leprosy, acne
# antifungal | fungal infection
itraconazole, Sporanox
fluconazole, Diflucan
ketoconazole | +Cushing's syndrome
voriconazole
posaconazole
terbinafine, Lamisil
amphotericin, amphotericin B | +leishmaniasis
clotrimazole
# antiseptic
povidone-iodine, Betadine | skin disinfection
chlorhexidine | skin disinfection, gingivitis
# serine protease inhibitor | pancreatitis
camostat
nafamostat
`;
