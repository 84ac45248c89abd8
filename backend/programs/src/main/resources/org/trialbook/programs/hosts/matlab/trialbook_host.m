function trialbook_host()
% Serves runs of a MATLAB function, in Octave or MATLAB. docs/protocol.md has the messages.
  link.requests = fopen(getenv('TRIALBOOK_REQUESTS'), 'w', 'ieee-le');
  link.replies = fopen(getenv('TRIALBOOK_REPLIES'), 'r', 'ieee-le');
  link.octave = exist('OCTAVE_VERSION', 'builtin') > 0;
  name = getenv('TRIALBOOK_FUNCTION');
  prepare(link);
  try
    nargin(name); % Parses the file.
  catch failure
    report(link, failure);
    return
  end
  clean = struct('path', path(), 'folder', pwd(), 'warnings', warning());
  while true
    serve(link, name);
    if strcmp(getenv('TRIALBOOK_MODE'), 'foreground')
      return
    end
    forget(link, name, clean);
  end
end

function prepare(link)
  interpreter = 'MATLAB';
  if link.octave
    interpreter = 'Octave';
    crash_dumps_octave_core(false);
    more('off');
    warning('off', 'Octave:shadowed-function');
    warning('off', 'Octave:function-name-clash');
    warning('off', 'octave:get_input:invalid_utf8');
  else
    warning('off', 'MATLAB:dispatcher:nameConflict');
    addpath(fullfile(getenv('TRIALBOOK_HOST'), 'not_octave'));
  end
  addpath(getenv('TRIALBOOK_PATH'));
  addpath(fullfile(getenv('TRIALBOOK_HOST'), 'missing'), '-end');
  trialbook_send(link, 6, interpreter, version());
end

function serve(link, name)
  trialbook_send(link, [1, 1]);
  head = fread(link.replies, 4, 'double');
  if numel(head) < 4
    exit(1); % Trialbook has gone.
  end
  bounds = fread(link.replies, [head(1), 2], 'double');
  started = cputime();
  problem = trialbook_problem(link, head, bounds);
  seed(link, head(3));
  try
    roles = getenv('TRIALBOOK_ARGUMENTS');
    if isempty(roles)
      feval(name, problem);
    else
      call_with_arguments(link, name, strsplit(roles, ','), head, bounds);
    end
  catch failure
    if ~strcmp(failure.identifier, 'trialbook:finished')
      report(link, failure);
    end
  end
  if link.octave
    fflush(stdout);
  end
  trialbook_send(link, [8, cputime() - started]);
end

% Calls a function of the form ALG(N, MaxIter, lb, ub, dim, fobj), in its own order of arguments.
function call_with_arguments(link, name, roles, head, bounds)
  dim = head(1);
  if trialbook_parameter(link, 'scalar bounds', false)
    bounds = bounds(1, :);
  end
  layout = trialbook_parameter(link, 'points', '');
  requests = link.requests;
  replies = link.replies;
  given.N = trialbook_parameter(link, 'N', 0);
  given.MaxIter = trialbook_parameter(link, 'MaxIter', 0);
  given.MaxFE = head(2);
  given.lb = bounds(:, 1)';
  given.ub = bounds(:, 2)';
  given.dim = dim;
  given.fobj = @(x) trialbook_evaluate(x, requests, replies, dim, layout);
  values = cellfun(@(role) given.(role), roles, 'UniformOutput', false);
  feval(name, values{:});
end

function seed(link, value)
  if link.octave
    % Each of Octave's generators has a state of its own. Equal states would correlate them.
    generators = {@rand, @randn, @rande, @randg, @randp};
    for k = 1:numel(generators)
      generators{k}('twister', [value; k]);
    end
  else
    rng(value, 'twister');
  end
end

% Undoes all that a run may have left for the next one.
function forget(link, name, clean)
  cd(clean.folder);
  if ~strcmp(path(), clean.path)
    path(clean.path);
  end
  warning(clean.warnings);
  for key = fieldnames(struct_or_empty(getappdata(0)))'
    rmappdata(0, key{1});
  end
  for file = setdiff(open_files(), [link.requests, link.replies])
    fclose(file);
  end
  for locked = [{name}, strsplit(getenv('TRIALBOOK_FUNCTIONS'), ',')]
    if mislocked(locked{1})
      munlock(locked{1});
    end
  end
  clear('global');
  clear('functions');
end

function data = struct_or_empty(data)
  if ~isstruct(data)
    data = struct();
  end
end

function files = open_files()
  if exist('openedFiles') > 0
    files = openedFiles();
  else
    files = fopen('all');
  end
  files = reshape(files, 1, []);
end

function report(link, failure)
  fprintf(2, 'error: %s\n', failure.message);
  for frame = reshape(failure.stack, 1, [])
    if ~strncmp(frame.file, getenv('TRIALBOOK_HOST'), length(getenv('TRIALBOOK_HOST')))
      fprintf(2, '  in %s at line %d of %s\n', frame.name, frame.line, frame.file);
    end
  end
  trialbook_send(link, 7, failure.message);
end
