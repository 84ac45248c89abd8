function my_de(problem)
% my_de: differential evolution, DE/rand/1/bin. Make it your own.
% One call is one run. rand and randi already have the run's seed.

  % The parameters that a spec can set, with their defaults.
  NP = problem.parameter('NP', 50);
  F = problem.parameter('F', 0.5);
  CR = problem.parameter('CR', 0.9);
  assert(NP >= 4, 'NP must be at least 4');

  D = problem.dimension;
  lb = problem.lower;
  ub = problem.upper;
  x = lb + rand(NP, D) .* (ub - lb);
  f = problem(x);  % One result for each row. Lower is better.
  problem.record(x, f);

  while problem.running
    r = three_others(NP);
    mutants = x(r(:, 1), :) + F * (x(r(:, 2), :) - x(r(:, 3), :));

    crossed = rand(NP, D) < CR | randi(D, NP, 1) == 1:D;
    trials = x;
    trials(crossed) = mutants(crossed);
    if problem.bounded
      trials = min(max(trials, lb), ub);
    end

    f_trials = problem(trials);
    accepted = f_trials <= f;
    x(accepted, :) = trials(accepted, :);
    f(accepted) = f_trials(accepted);
    problem.record(x, f, 'acceptance', sum(accepted) / NP);  % Optional: for the run's plots.
  end
end

function r = three_others(NP)
% For each member, three different members that are not itself.
  keys = rand(NP) + eye(NP);
  [~, order] = sort(keys, 2);
  r = order(:, 1:3);
end
