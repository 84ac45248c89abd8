/*
 * Serves runs of an algorithm in C or C++, each in a forked process. It compiles as either
 * language. docs/protocol.md has the messages.
 */
#undef main /* The algorithm's own main, if it has one, is renamed. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "trialbook.h"

enum { PROTOCOL = 1 };
enum { START = 1, EVALUATE, RECORD, NUMBER, TEXT, VERSION, FAILED, END };
enum { WHOLE = 1, REAL, FLAG };

static FILE *requests;
static FILE *replies;
static char request_buffer[1 << 16];
static int foreground;
static uint64_t random_state;

static void put(double number) { fwrite(&number, sizeof number, 1, requests); }

static void put_all(const double *numbers, size_t count) {
  fwrite(numbers, sizeof *numbers, count, requests);
}

static void put_text(const char *text) {
  put((double)strlen(text));
  fputs(text, requests);
}

static void receive(void *target, size_t size) {
  fflush(requests);
  if (fread(target, 1, size, replies) != size) {
    _exit(1); /* Trialbook has gone. */
  }
}

static double receive_number(void) {
  double number;
  receive(&number, sizeof number);
  return number;
}

static void send_failure(const char *format, const char *detail) {
  char message[1000];
  snprintf(message, sizeof message, format, detail);
  put(FAILED);
  put_text(message);
}

static void send_end(const struct rusage *usage) {
  put(END);
  put((double)(usage->ru_utime.tv_sec + usage->ru_stime.tv_sec) +
      (double)(usage->ru_utime.tv_usec + usage->ru_stime.tv_usec) / 1e6);
  fflush(requests);
}

static void end_run(void) {
  if (foreground) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    send_end(&usage);
  }
  exit(0);
}

void trialbook_evaluate_all(trialbook_problem *problem, const double *points, size_t count,
                            double *values) {
  put(EVALUATE);
  put((double)count);
  put_all(points, count * (size_t)problem->dimension);
  double state = receive_number();
  receive(values, count * sizeof *values);
  if (state < 0) {
    end_run();
  }
  problem->evaluations += (long long)count;
  problem->running = state > 0;
}

double trialbook_evaluate(trialbook_problem *problem, const double *point) {
  double value;
  trialbook_evaluate_all(problem, point, 1, &value);
  return value;
}

void trialbook_record(trialbook_problem *problem, const double *points, const double *values,
                      size_t count, size_t series_count, const char *const *series_names,
                      const double *series_values) {
  put(RECORD);
  put((double)count);
  put((double)series_count);
  put_all(points, count * (size_t)problem->dimension);
  put_all(values, count);
  for (size_t k = 0; k < series_count; k++) {
    put_text(series_names[k]);
    put(series_values[k]);
  }
  fflush(requests);
}

static double number_parameter(const char *name, int kind, double default_value) {
  put(NUMBER);
  put_text(name);
  put(kind);
  put(default_value);
  return receive_number();
}

int trialbook_int(const char *name, int default_value) {
  return (int)number_parameter(name, WHOLE, default_value);
}

double trialbook_double(const char *name, double default_value) {
  return number_parameter(name, REAL, default_value);
}

int trialbook_flag(const char *name, int default_value) {
  return (int)number_parameter(name, FLAG, default_value != 0);
}

const char *trialbook_text(const char *name, const char *default_value) {
  put(TEXT);
  put_text(name);
  put_text(default_value);
  size_t size = (size_t)receive_number();
  char *value = (char *)calloc(size + 1, 1); /* It lives as long as the run's process. */
  receive(value, size);
  return value;
}

/* Steele, Lea and Flood's SplitMix64. */
double trialbook_uniform(void) {
  uint64_t bits = random_state += 0x9E3779B97F4A7C15u;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9u;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBu;
  return (double)((bits ^ (bits >> 31)) >> 11) / 9007199254740992.0;
}

static trialbook_problem await_problem(void) {
  static double *bounds;
  trialbook_problem problem;
  put(START);
  put(PROTOCOL);
  problem.dimension = (int)receive_number();
  problem.budget = (long long)receive_number();
  problem.seed = (unsigned)receive_number();
  problem.bounded = (int)receive_number();
  size_t size = 2 * (size_t)problem.dimension * sizeof *bounds;
  bounds = (double *)realloc(bounds, size);
  receive(bounds, size);
  problem.lower = bounds;
  problem.upper = bounds + problem.dimension;
  problem.evaluations = 0;
  problem.running = 1;
  return problem;
}

static void run(trialbook_problem *problem) {
  srand(problem->seed);
  srand48(problem->seed);
  random_state = problem->seed;
#ifdef __cplusplus
  try {
    trialbook::Problem wrapped(problem);
    optimize(wrapped);
  } catch (const std::exception &failure) {
    send_failure("it threw an exception: %s", failure.what());
  }
#else
  optimize(problem);
#endif
  end_run();
}

/* 0 if the child died, since it may then have left half a message in a pipe. */
static int run_in_child(trialbook_problem *problem) {
  fflush(NULL);
  pid_t child = fork();
  if (child == 0) {
    run(problem);
  }
  int status;
  struct rusage usage;
  if (child < 0 || wait4(child, &status, 0, &usage) < 0) {
    send_failure("it could not fork (%s)", strerror(errno));
    return 0;
  }
  if (WIFSIGNALED(status)) {
    send_failure("it crashed (%s)", strsignal(WTERMSIG(status)));
  } else if (status != 0) {
    char number[16];
    snprintf(number, sizeof number, "%d", WEXITSTATUS(status));
    send_failure("it exited with status %s", number);
  }
  send_end(&usage);
  return status == 0;
}

int main(void) {
  requests = fdopen(open(getenv("TRIALBOOK_REQUESTS"), O_WRONLY | O_CLOEXEC), "wb");
  replies = fdopen(open(getenv("TRIALBOOK_REPLIES"), O_RDONLY | O_CLOEXEC), "rb");
  foreground = strcmp(getenv("TRIALBOOK_MODE"), "foreground") == 0;
  setvbuf(requests, request_buffer, _IOFBF, sizeof request_buffer);
  setvbuf(stdout, NULL, _IOLBF, 0); /* A crash must not take the last lines with it. */
  put(VERSION);
  put_text("compiler");
  put_text(__VERSION__);
  trialbook_problem problem = await_problem();
  if (foreground) {
    run(&problem);
  }
  while (run_in_child(&problem)) {
    problem = await_problem();
  }
  return 1;
}
