function G = autocov_xform(G, A, V, varargin)
    % AUTOCOV_XFORM  The autocovariances after the first channels are replaced by their residuals.
    %   G = autocov_xform(G, A, V, useFFT), where A and V are the VAR that G implies for its first
    %   size(A, 1) channels. With useFFT, the default, the filter wraps around 2 size(G, 3) lags, as
    %   in MVGC.
    %
    %   Example:
    %     G = autocov_xform(var_to_autocov([0.5 0; 0.4 0.3], eye(2)), 0.5, 1);
    if is_failure(G, A, V)
        G(:) = NaN;
        return
    end
    fres = size(G, 3) + size(A, 3) * ~with_defaults(varargin, true);
    G = cpsd_to_autocov(cpsd_xform(autocov_to_cpsd(G, fres), A, V), size(G, 3) - 1);
end
