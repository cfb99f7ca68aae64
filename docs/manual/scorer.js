// How the search ranks its hits. A heading that matches comes before the long page that holds it.
var Scorer = {
  score: ([, , anchor, , score]) => score + (anchor ? 2 : 0),
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
