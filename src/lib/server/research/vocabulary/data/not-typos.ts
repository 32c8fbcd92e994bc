/** Real words, drugs and diseases that lie within a slip of a name in the vocabulary. Model-written. */
export const NOT_TYPOS = `
addition single creation circadian concert augmenting retinal singular precede cytidine cytosine huntingtin prebiotic
concession heparan quinone creator aspiring rosaceae symbiotic canker sceptic skeptic stoke melanin selenite tyrosine
dysphasia ileus mastitis myositis ketosis keratosis nephrosis arthrosis retinoid apatinib lupin manioc
migrate inability fraction comic salicylate choline chlorine bromine cortisone
`;
