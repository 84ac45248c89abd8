function x = normrnd(mu, sigma, varargin)
% Normal random numbers, for an interpreter without the statistics toolbox.
  if isempty(varargin)
    varargin = {size(mu + sigma)};
  end
  x = mu + sigma .* randn(varargin{:});
end
