export const DRUGS = `
# biguanide | type 2 diabetes
metformin, Glucophage
# NMDA receptor antagonist
ketamine, esketamine | anaesthesia
# antimalarial | malaria
hydroxychloroquine, Plaquenil, ~HCQ
# phosphodiesterase-5 inhibitor | erectile dysfunction
sildenafil, Viagra | +pulmonary hypertension
# opioid antagonist | opioid use disorder
naltrexone
# antidepressant | depression
fluvoxamine
`;
