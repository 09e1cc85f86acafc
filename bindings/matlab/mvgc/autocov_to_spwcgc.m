function [f, fres] = autocov_to_spwcgc(G, varargin)
    % AUTOCOV_TO_SPWCGC  Spectral Granger causality between all pairs, from autocovariances.
    %   [f, fres] = autocov_to_spwcgc(G, fres, useFFT) is var_to_spwcgc of the model that G
    %   implies. fres is size(G, 3) by default. As in MVGC2, either useFFT gives the same result.
    %
    %   Example:
    %     f = autocov_to_spwcgc(var_to_autocov([0.5 0; 0.4 0.3], eye(2)), 128);
    [fres, ~] = with_defaults(varargin, size(G, 3), []);
    f = pairs_gc(@() autocov_model(G), size(G, 1), fres);
end
