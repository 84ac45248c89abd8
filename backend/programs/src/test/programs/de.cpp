// DE/rand/1/bin. A coordinate that leaves the box is drawn again.
#include <algorithm>
#include <numeric>

#include "trialbook.h"

void optimize(trialbook::Problem &problem) {
  const int NP = problem.parameter("NP", 20);
  const double F = problem.parameter("F", 0.5);
  const double CR = problem.parameter("CR", 0.9);
  const int D = problem.dimension;
  std::uniform_real_distribution<double> uniform;
  auto draw = [&](int j) {
    return problem.lower[j] + (problem.upper[j] - problem.lower[j]) * uniform(problem.rng);
  };
  std::vector<trialbook::Point> x(NP, trialbook::Point(D));
  for (auto &member : x) {
    for (int j = 0; j < D; j++) member[j] = draw(j);
  }
  std::vector<double> f = problem(x);
  problem.record(x, f);
  while (problem.running()) {
    std::vector<trialbook::Point> u = x;
    for (int i = 0; i < NP; i++) {
      std::vector<int> r(NP);
      std::iota(r.begin(), r.end(), 0);
      r.erase(r.begin() + i);
      std::shuffle(r.begin(), r.end(), problem.rng);
      const int always = static_cast<int>(D * uniform(problem.rng));
      for (int j = 0; j < D; j++) {
        if (j != always && uniform(problem.rng) >= CR) continue;
        const double v = x[r[0]][j] + F * (x[r[1]][j] - x[r[2]][j]);
        u[i][j] = v < problem.lower[j] || v > problem.upper[j] ? draw(j) : v;
      }
    }
    const std::vector<double> g = problem(u);
    for (int i = 0; i < NP; i++) {
      if (g[i] <= f[i]) {
        x[i] = u[i];
        f[i] = g[i];
      }
    }
    problem.record(x, f, {{"meanF", F}});
  }
}
