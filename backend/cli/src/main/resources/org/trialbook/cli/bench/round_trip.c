/* Asks for the same N points until the budget is spent. */
#include <stdlib.h>

#include "trialbook.h"

void optimize(trialbook_problem *problem) {
  const size_t count = (size_t)trialbook_int("N", 1);
  const size_t coordinates = count * (size_t)problem->dimension;
  double *points = malloc(coordinates * sizeof *points);
  double *values = malloc(count * sizeof *values);
  for (size_t i = 0; i < coordinates; i++) {
    points[i] = trialbook_uniform();
  }
  while (problem->running) {
    trialbook_evaluate_all(problem, points, count, values);
  }
  free(points);
  free(values);
}
