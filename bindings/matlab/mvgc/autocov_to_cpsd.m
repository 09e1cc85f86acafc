function [S, fres] = autocov_to_cpsd(G, varargin)
    % AUTOCOV_TO_CPSD  The cross-spectrum of a sequence of autocovariances.
    %   [S, fres] = autocov_to_cpsd(G, fres) gives it at the fres + 1 frequencies of sfreqs. fres is
    %   size(G, 3) by default.
    %
    %   Example:
    %     S = autocov_to_cpsd(var_to_autocov([0.5 0; 0.4 0.3], eye(2)), 128);
    fres = with_defaults(varargin, size(G, 3));
    S = nan(size(G, 1), size(G, 1), frequency_count(fres));
    if ~is_failure(G, fres)
        forward = lag_transform(G, fres);
        S = forward + conj(permute(forward, [2 1 3])) - G(:, :, 1);
    end
end
