/** How to find each kind of study: by its publication type, or by its wording where it has not been indexed yet. */
export const STUDY_WORDING = {
  trials: {
    types: ['randomized controlled trial'],
    title: ['randomized', 'randomised', 'placebo-controlled', 'double-blind'],
    abstract: ['randomly assigned', 'were randomized', 'were randomised', 'underwent randomization'],
    notTitle: ['review', 'meta-analysis', 'protocol', 'mendelian', 'rats', 'mice'],
  },
  reviews: {
    types: ['meta-analysis', 'systematic review'],
    title: ['meta-analysis', 'meta-analyses', 'systematic review'],
  },
};
