export const CONDITIONS = `
depression, depressive, depressed, ~MDD, !respiratory depression
Alzheimer's disease, Alzheimer, dementia, mild cognitive impairment, ~AD
COVID-19, SARS-CoV-2, COVID
long COVID, post-COVID, PASC
heart failure
type 2 diabetes
erectile dysfunction
pulmonary hypertension
hypertension
`;
