function f = round_trip_fobj(N, MaxIter, lb, ub, dim, fobj)
% Asks for the same N points in each iteration.
  x = lb + (ub - lb) .* rand(N, dim);
  for call = 1:MaxIter
    f = fobj(x);
  end
end
