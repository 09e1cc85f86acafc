function [f, fres] = autocov_to_smvgc(G, x, y, varargin)
    % AUTOCOV_TO_SMVGC  Spectral Granger causality from channels y to x, from autocovariances.
    %   [f, fres] = autocov_to_smvgc(G, x, y, fres, useFFT) is var_to_smvgc of the model that G
    %   implies. fres is size(G, 3) by default. As in MVGC2, either useFFT gives the same result.
    %
    %   Example:
    %     f = autocov_to_smvgc(var_to_autocov([0.5 0; 0.4 0.3], eye(2)), 2, 1, 128);
    [fres, ~] = with_defaults(varargin, size(G, 3), []);
    f = link_gc(@() autocov_model(G), size(G, 1), x, y, fres);
end
