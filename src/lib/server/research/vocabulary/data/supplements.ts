/** Model-written; drugs.ts explains the format. */
export const SUPPLEMENTS = `
# vitamin
*vitamin D, cholecalciferol, vitamin D3, ergocalciferol, calcifediol, colecalciferol, vitamin D2, ?vit D, ?vit D3, ?D3, !vitamin D receptor, !vitamin D binding protein | vitamin D deficiency, rickets
*vitamin C, ascorbic acid, ascorbate, ?vit C | scurvy
*vitamin E, tocopherol, ?vit E | vitamin E deficiency
*vitamin A, retinol, retinyl palmitate | vitamin A deficiency
*vitamin K, menaquinone, phylloquinone, vitamin K2, !vitamin K antagonist | vitamin K deficiency
*vitamin B12, cobalamin, cyanocobalamin, methylcobalamin, hydroxocobalamin, ?B12, ?vit B12 | vitamin B12 deficiency
*vitamin B6, pyridoxine, ?B6 | vitamin B6 deficiency
*thiamine, vitamin B1, thiamin, benfotiamine | thiamine deficiency
*riboflavin, vitamin B2 | riboflavin deficiency
*folic acid, folate, methylfolate, ?vitamin B9 | folate deficiency, neural tube defects
*biotin
*nicotinamide, niacinamide, !nicotinamide adenine dinucleotide | pellagra
multivitamins, multiple micronutrient
# NAD+ precursor
nicotinamide riboside, ~NR
nicotinamide mononucleotide, NMN
# mineral
*zinc, !zinc finger | zinc deficiency, Wilson's disease
*magnesium, ?magnesium glycinate | magnesium deficiency, pre-eclampsia
*calcium, !calcium channel, !calcium score | hypocalcaemia
*iron, ferrous sulfate, ferric carboxymaltose | iron deficiency
*selenium
*chromium
*iodine
# supplement
omega-3 fatty acids, omega-3, fish oil, n-3 fatty acid, n-3 polyunsaturated, eicosapentaenoic acid, docosahexaenoic acid, ?cod liver oil, ~EPA, ~DHA
coenzyme Q10, CoQ10, ubiquinol, ubiquinone, ?Q10
*creatine, !creatine kinase, !creatine phosphokinase
*carnitine, L-carnitine, acetyl-L-carnitine, levocarnitine | carnitine deficiency
*arginine, L-arginine
*citrulline, L-citrulline
*glutamine, L-glutamine | sickle cell disease
*glycine
*taurine
*tryptophan, L-tryptophan
*glutathione
*spermidine
*butyrate
*collagen, collagen peptides
*hyaluronic acid, hyaluronate | osteoarthritis
*lactoferrin
*inositol, myo-inositol
5-hydroxytryptophan, 5-HTP
S-adenosylmethionine, ademetionine, S-adenosyl-L-methionine, ~SAMe
alpha-lipoic acid, lipoic acid, thioctic acid
theanine, L-theanine
glucosamine
chondroitin
palmitoylethanolamide
oxaloacetate
citicoline
psyllium, ispaghula | constipation
mannose, D-mannose
beta-carotene
lutein
lycopene
astaxanthin
urolithin A
nattokinase
# plant extract
curcumin, turmeric, curcuminoid
resveratrol
quercetin
fisetin
luteolin
berberine
sulforaphane
epigallocatechin gallate, EGCG, green tea extract, epigallocatechin-3-gallate
silymarin, milk thistle, silibinin
genistein
ginkgo, Ginkgo biloba, EGb 761
ginseng
ashwagandha, Withania somnifera
rhodiola, Rhodiola rosea
St John's wort, Hypericum perforatum, ?Saint John's wort
saffron, Crocus sativus
valerian
echinacea
ginger
garlic
cinnamon
cranberry, ?cranberry juice
peppermint oil
Nigella sativa, black seed, thymoquinone
saw palmetto, Serenoa repens
lion's mane, Hericium erinaceus
huperzine A
kava
red yeast rice
`;
