function trialbook_send(link, varargin)
% Sends one message. Each part is an array of numbers, or a text.
  for k = 1:numel(varargin)
    part = varargin{k};
    if ischar(part)
      if ~link.octave
        part = unicode2native(part, 'UTF-8');
      end
      fwrite(link.requests, numel(part), 'double');
      fwrite(link.requests, uint8(part), 'uint8');
    else
      fwrite(link.requests, part, 'double');
    end
  end
  fflush(link.requests);
end
