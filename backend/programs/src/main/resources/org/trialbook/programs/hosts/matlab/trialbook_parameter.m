function value = trialbook_parameter(link, name, default)
% Declares a parameter with its default, and gives its value in this run.
  if ischar(default)
    trialbook_send(link, 5, name, default);
    count = fread(link.replies, 1, 'double');
    value = '';
    if count > 0
      value = native2unicode(uint8(fread(link.replies, [1, count], 'uint8')), 'UTF-8');
    end
  elseif ~isscalar(default) || ~isreal(default)
    error('trialbook:parameter', 'The default of %s must be a number, a logical or a text', name);
  elseif islogical(default)
    trialbook_send(link, 4, name, [3, double(default)]);
    value = fread(link.replies, 1, 'double') ~= 0;
  else
    trialbook_send(link, 4, name, [2, double(default)]);
    value = fread(link.replies, 1, 'double');
  end
end
