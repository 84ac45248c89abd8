function optimize(problem)
% DE/rand/1/bin. A coordinate that leaves the box is drawn again.
  NP = problem.parameter('NP', 20);
  F = problem.parameter('F', 0.5);
  CR = problem.parameter('CR', 0.9);
  D = problem.dimension;
  lower = problem.lower;
  upper = problem.upper;
  x = lower + (upper - lower) .* rand(NP, D);
  f = problem(x);
  problem.record(x, f);
  while problem.running
    [~, others] = sort(rand(NP) + eye(NP), 2);
    v = x(others(:, 1), :) + F * (x(others(:, 2), :) - x(others(:, 3), :));
    crossed = rand(NP, D) < CR | (1:D) == ceil(D * rand(NP, 1));
    u = x;
    u(crossed) = v(crossed);
    outside = u < lower | u > upper;
    fresh = lower + (upper - lower) .* rand(NP, D);
    u(outside) = fresh(outside);
    g = problem(u);
    wins = g <= f;
    x(wins, :) = u(wins, :);
    f(wins) = g(wins);
    problem.record(x, f, 'meanF', F);
  end
end
