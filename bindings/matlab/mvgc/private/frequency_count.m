function count = frequency_count(varargin)
    % How many values a measure has: fres + 1 in frequency, and with no fres, in time, 1.
    count = 1;
    if nargin > 0 && isscalar(varargin{1}) && varargin{1} >= 1
        count = floor(varargin{1}) + 1;
    end
end
