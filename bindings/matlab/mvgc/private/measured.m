function F = measured(model, link, varargin)
    % GC of a model over a link or, for {}, all pairs: in time, or in frequency if fres follows.
    if isempty(varargin)
        F = library('granger', model, link{:});
    else
        F = library('granger_spectrum', model, 'freqs', frequency_grid(varargin{1}), link{:});
    end
end
