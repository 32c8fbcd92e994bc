/** Endings of international non-proprietary names that no enzyme, hormone or ordinary word shares. */
export const NAME_STEM =
  /^(?!(?:methicillin|anthracycline|fluorocycline|precipitant|intercept)$).{2,}(?:[aeiou]mab|tinib|[aeiou]nib|ciclib|parib|lisib|zomib|degib|rasib|coxib|trapib|gliflozin|gliptin|glitazone|glutide|patide|senatide|vastatin|sartan|[aeiou]pril|dipine|[aeiou]lol|prazole|conazole|floxacin|cillin|[aio]cycline|thromycin|[ao]vir|[eiu]vir|virine|xaban|gatran|grelor|triptan|gepant|setron|azepam|azolam|oxetine|piprazole|peridone|dronate|lukast|milast|afil|entan|ciguat|vaptan|orexant|pitant|platin|taxel|rubicin|tecan|citabine|lutamide|lidomide|rolimus|inostat|dustat|toclax|[air]cept|[aeiou]rsen|[aeiou]sertib|siran|leucel|caftor|fibrate|fibranor|renone|imod|camten|trombopag)$/;

export const SALT =
  /\s(?:(?:di)?hydrochloride|hcl|(?:di)?sodium|potassium|calcium|magnesium|sul(?:f|ph)ate|citrate|acetate|maleate|fumarate|succinate|(?:bi)?tartrate|mes[iy]late|bes[iy]late|tos[iy]late|phosphate|carbonate|(?:hydro)?bromide|chloride|gluconate|orotate|oxalate|propionate|valerate|decanoate|palmitate|hyclate|monohydrate|er|xr|sr|xl)$/i;

/** After a name, these show that a protein or a test is meant. */
export const NOT_A_DRUG_AFTER = /^[ -](?:receptors?|transporters?|binding|channels?|synthase|kinase|oxidase)\b/i;

export const GIVEN_BEFORE =
  /\b(?:(?:treat(?:ed|ment)|therapy|supplement(?:ed|ation)) with|receiv(?:e|ed|ing)|given|taking|administered|(?:administration|infusions?|injections?|doses?|supplementation|efficacy|trials?|mg|IU) of|(?:randomi[sz]ed|assigned|allocated) to|oral|intranasal|intravenous|inhaled|transdermal|topical|subcutaneous|supplemental|exogenous|adjunctive|(?:high|low)[ -]dose|drug:|supplement:) $/i;

export const GIVEN_AFTER =
  /^\d?(?: \([^)]{1,12}\))?[ -](?:supplement|therapy|treat(?:ment|ed)|administ|infusion|injection|replacement|augmentation|tablet|capsule|gel\b|patch|spray|nasal spray|users?\b|(?:or|and|versus|vs\.?) (?:matching )?placebo|\(?\d[\d,.]* ?(?:mg|g|IU|µg|mcg)\b(?!\/[dm]?l))/i;
