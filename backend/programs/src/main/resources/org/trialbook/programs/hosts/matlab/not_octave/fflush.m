function fflush(~)
% MATLAB has no fflush, and needs none: it flushes a file after each write.
end
