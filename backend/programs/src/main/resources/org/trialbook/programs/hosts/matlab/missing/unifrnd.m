function x = unifrnd(lower, upper, varargin)
% Uniform random numbers, for an interpreter without the statistics toolbox.
  if isempty(varargin)
    varargin = {size(lower + upper)};
  end
  x = lower + (upper - lower) .* rand(varargin{:});
end
