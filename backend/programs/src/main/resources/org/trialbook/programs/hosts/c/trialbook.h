/*
 * Trialbook's interface for an algorithm in C or C++. Define one function, and no main:
 *
 *   void optimize(trialbook_problem *problem)     in C
 *   void optimize(trialbook::Problem &problem)    in C++
 *
 * An evaluation past the budget or the target ends the run, and does not return.
 * Call these functions from one thread at a time.
 */
#ifndef TRIALBOOK_H
#define TRIALBOOK_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct trialbook_problem {
  int dimension;
  const double *lower;
  const double *upper;
  int bounded; /* 0 if the search may leave the box */
  long long budget;
  long long evaluations;
  unsigned seed; /* rand() and drand48() are seeded with it already */
  int running;
} trialbook_problem;

/* The value of one point. */
double trialbook_evaluate(trialbook_problem *problem, const double *point);

/* The values of count points that lie one after the other. */
void trialbook_evaluate_all(trialbook_problem *problem, const double *points, size_t count,
                            double *values);

/* Ends a generation, with its population and series_count series of your own. Optional. */
void trialbook_record(trialbook_problem *problem, const double *points, const double *values,
                      size_t count, size_t series_count, const char *const *series_names,
                      const double *series_values);

/* Each declares a parameter and gives its value. Call them before the first evaluation. */
int trialbook_int(const char *name, int default_value);
double trialbook_double(const char *name, double default_value);
int trialbook_flag(const char *name, int default_value);
const char *trialbook_text(const char *name, const char *default_value);

/* Uniform in [0, 1), from a generator that has the run's seed. */
double trialbook_uniform(void);

#ifndef __cplusplus
void optimize(trialbook_problem *problem);
#else
}

#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace trialbook {

using Point = std::vector<double>;

class Problem {
 public:
  const int dimension;
  const Point lower;
  const Point upper;
  const bool bounded;
  const long long budget;
  const unsigned seed;
  std::mt19937_64 rng;

  explicit Problem(trialbook_problem *run)
      : dimension(run->dimension),
        lower(run->lower, run->lower + run->dimension),
        upper(run->upper, run->upper + run->dimension),
        bounded(run->bounded != 0),
        budget(run->budget),
        seed(run->seed),
        rng(run->seed),
        run_(run) {}

  bool running() const { return run_->running != 0; }
  long long evaluations() const { return run_->evaluations; }

  double operator()(const double *point) const { return trialbook_evaluate(run_, point); }
  double operator()(const Point &point) const { return (*this)(checked(point).data()); }

  std::vector<double> operator()(const std::vector<Point> &points) const {
    std::vector<double> values(points.size());
    trialbook_evaluate_all(run_, joined(points).data(), points.size(), values.data());
    return values;
  }

  /* Such as record(x, f, {{"meanF", F}}). */
  void record(const std::vector<Point> &points, const std::vector<double> &values,
              const std::vector<std::pair<std::string, double>> &series = {}) const {
    if (points.size() != values.size()) {
      throw std::invalid_argument("problem.record needs one value for each point");
    }
    std::vector<const char *> names;
    std::vector<double> numbers;
    for (const auto &named : series) {
      names.push_back(named.first.c_str());
      numbers.push_back(named.second);
    }
    trialbook_record(run_, joined(points).data(), values.data(), points.size(), names.size(),
                     names.data(), numbers.data());
  }

  /* The default's type is the parameter's. */
  int parameter(const char *name, int value) const { return trialbook_int(name, value); }
  double parameter(const char *name, double value) const { return trialbook_double(name, value); }
  bool parameter(const char *name, bool value) const { return trialbook_flag(name, value) != 0; }
  std::string parameter(const char *name, const char *value) const {
    return trialbook_text(name, value);
  }

 private:
  trialbook_problem *run_;

  const Point &checked(const Point &point) const {
    if (point.size() != lower.size()) {
      throw std::invalid_argument("A point has " + std::to_string(dimension) +
                                  " coordinates, but problem got " + std::to_string(point.size()));
    }
    return point;
  }

  Point joined(const std::vector<Point> &points) const {
    Point all;
    all.reserve(points.size() * lower.size());
    for (const Point &point : points) {
      all.insert(all.end(), checked(point).begin(), point.end());
    }
    return all;
  }
};

}  // namespace trialbook

void optimize(trialbook::Problem &problem);
#endif

#endif
