function round_trip(problem)
% Asks for the same N points until the budget is spent.
  N = problem.parameter('N', 1);
  x = rand(N, problem.dimension);
  for call = 1:problem.budget / N
    f = problem(x);
  end
end
