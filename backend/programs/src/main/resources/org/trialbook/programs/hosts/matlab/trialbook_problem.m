classdef trialbook_problem < handle
% What optimize(problem) is given. problem(x) evaluates a point, or the rows of a matrix.

  properties
    dimension
    budget
    seed
    bounded
    lower
    upper
    evaluations = 0
    running = true
    link
  end

  methods
    function self = trialbook_problem(link, head, bounds)
      self.link = link;
      self.dimension = head(1);
      self.budget = head(2);
      self.seed = head(3);
      self.bounded = head(4) ~= 0;
      self.lower = bounds(:, 1)';
      self.upper = bounds(:, 2)';
    end

    function varargout = subsref(self, index)
      if index(1).type(1) == '('
        pipes = self.link;
        [f, state] = trialbook_evaluate(index(1).subs{1}, pipes.requests, pipes.replies, ...
                                        self.dimension, 'rows');
        self.evaluations = self.evaluations + numel(f);
        if state == 0
          self.running = false;
        end
        varargout = {f};
        return
      end
      switch index(1).subs
        case 'record'
          send_record(self, index(2).subs{:});
        case 'parameter'
          varargout = {trialbook_parameter(self.link, index(2).subs{:})};
        otherwise
          value = self.(index(1).subs);
          if numel(index) > 1
            value = subsref(value, index(2:end));
          end
          varargout = {value};
      end
    end

    % The series follow as pairs of a name and a number.
    function send_record(self, x, f, varargin)
      if size(x, 2) ~= self.dimension || size(x, 1) ~= numel(f) || ~ismatrix(x)
        error('trialbook:shape', ['problem.record takes n rows of %d coordinates and n values, ' ...
              'but got the shapes %s and %s'], self.dimension, mat2str(size(x)), mat2str(size(f)));
      end
      names = varargin(1:2:end);
      values = varargin(2:2:end);
      single_numbers = cellfun('prodofsize', values) == 1 & ~cellfun('isclass', values, 'char');
      if numel(names) ~= numel(values) || ~iscellstr(names) || ~all(single_numbers)
        error('trialbook:series', 'Give each series of problem.record as a name and one number');
      end
      trialbook_send(self.link, [3, numel(f), numel(names)], x', f, varargin{:});
    end
  end
end
