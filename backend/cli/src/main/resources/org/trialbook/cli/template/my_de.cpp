// my_de: differential evolution, DE/rand/1/bin. Make it your own.

#include <algorithm>
#include <random>
#include <stdexcept>
#include <vector>

#include "trialbook.h"

using trialbook::Point;
using trialbook::Problem;

namespace {

double uniform(Problem &problem, double lower, double upper) {
  return std::uniform_real_distribution<double>(lower, upper)(problem.rng);
}

int index_below(Problem &problem, int count) {
  return std::uniform_int_distribution<int>(0, count - 1)(problem.rng);
}

// Three different members that are not the target.
std::vector<int> three_others(Problem &problem, int NP, int target) {
  std::vector<int> others;
  while (others.size() < 3) {
    const int member = index_below(problem, NP);
    if (member != target && std::count(others.begin(), others.end(), member) == 0) {
      others.push_back(member);
    }
  }
  return others;
}

Point make_trial(Problem &problem, const std::vector<Point> &x, int target, double F, double CR) {
  const std::vector<int> r = three_others(problem, static_cast<int>(x.size()), target);
  const int j_rand = index_below(problem, problem.dimension);
  Point trial = x[target];
  for (int j = 0; j < problem.dimension; j++) {
    if (j == j_rand || uniform(problem, 0, 1) < CR) {
      trial[j] = x[r[0]][j] + F * (x[r[1]][j] - x[r[2]][j]);
    }
    if (problem.bounded) {
      trial[j] = std::min(std::max(trial[j], problem.lower[j]), problem.upper[j]);
    }
  }
  return trial;
}

}  // namespace

// One call is one run.
void optimize(Problem &problem) {
  // The parameters that a spec can set, with their defaults.
  const int NP = problem.parameter("NP", 50);
  const double F = problem.parameter("F", 0.5);
  const double CR = problem.parameter("CR", 0.9);
  if (NP < 4) {
    throw std::invalid_argument("NP must be at least 4");
  }

  std::vector<Point> x(NP, Point(problem.dimension));
  for (Point &member : x) {
    for (int j = 0; j < problem.dimension; j++) {
      member[j] = uniform(problem, problem.lower[j], problem.upper[j]);
    }
  }
  std::vector<double> f = problem(x);  // One result for each point. Lower is better.
  problem.record(x, f);

  while (problem.running()) {
    std::vector<Point> trials;
    for (int i = 0; i < NP; i++) {
      trials.push_back(make_trial(problem, x, i, F, CR));
    }
    const std::vector<double> f_trials = problem(trials);
    double accepted = 0;
    for (int i = 0; i < NP; i++) {
      if (f_trials[i] <= f[i]) {
        x[i] = trials[i];
        f[i] = f_trials[i];
        accepted++;
      }
    }
    problem.record(x, f, {{"acceptance", accepted / NP}});  // Optional: for the run's plots.
  }
}
