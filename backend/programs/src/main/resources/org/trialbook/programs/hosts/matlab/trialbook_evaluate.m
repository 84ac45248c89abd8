function [f, state] = trialbook_evaluate(x, requests, replies, dim, layout)
% Evaluates one point, or a matrix of them. Rows give a column of values, and columns give a row.
% layout is 'rows' or 'columns', or empty if the matrix's shape must tell.
  if ~isreal(x)
    error('trialbook:complex', ['A point must be an array of real numbers. A power or a root ' ...
                                'of a negative number makes it complex']);
  elseif numel(x) == dim
    fwrite(requests, [2; 1; x(:)], 'double');
    fflush(requests);
    reply = fread(replies, 2, 'double');
    f = reply(2);
  else
    [height, width] = size(x);
    if width == dim && (height ~= dim || strcmp(layout, 'rows')) && ismatrix(x)
      reply = exchange(x', height, requests, replies);
      f = reply(2:end, 1);
    elseif height == dim && (width ~= dim || strcmp(layout, 'columns')) && ismatrix(x)
      reply = exchange(x, width, requests, replies);
      f = reply(2:end, 1)';
    else
      refuse(x, dim);
    end
  end
  state = reply(1);
  if state < 0
    error('trialbook:finished', 'The run is finished');
  end
end

function reply = exchange(points, count, requests, replies)
  fwrite(requests, [2; count; double(points(:))], 'double');
  fflush(requests);
  reply = fread(replies, count + 1, 'double');
end

function refuse(x, dim)
  if isequal(size(x), [dim, dim])
    error('trialbook:shape', ['The objective got a %d x %d matrix, whose points may be its rows ' ...
          'or its columns. Add "points: rows" or "points: columns" to the spec'], dim, dim);
  end
  error('trialbook:shape', 'A point has %d coordinates, but the objective got the shape %s', ...
        dim, mat2str(size(x)));
end
