// NLopt's controlled random search. The next line links the library.
// trialbook-flags: -lnlopt_cxx
#include <nlopt.hpp>
#include "trialbook.h"

void optimize(trialbook::Problem &problem) {
  auto f = [](unsigned, const double *x, double *, void *p) { return (*(trialbook::Problem *)p)(x); };
  nlopt::srand(problem.seed);
  nlopt::opt search(nlopt::GN_CRS2_LM, problem.dimension);
  search.set_lower_bounds(problem.lower);
  search.set_upper_bounds(problem.upper);
  search.set_min_objective(f, &problem);
  search.optimize(problem.lower);
}
