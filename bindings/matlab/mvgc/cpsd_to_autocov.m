function [G, q] = cpsd_to_autocov(S, varargin)
    % CPSD_TO_AUTOCOV  The autocovariances of a cross-spectrum that runs from 0 to Nyquist.
    %   [G, q] = cpsd_to_autocov(S, q) gives lags 0 to q, by default one fewer than the resolution
    %   of S.
    %
    %   Example:
    %     G = cpsd_to_autocov(var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 128), 20);
    fres = size(S, 3) - 1;
    q = with_defaults(varargin, max(fres - 1, 0));
    if is_failure(S, q)
        G = nan(size(S, 1), size(S, 1), frequency_count(q));
        return
    end
    require_count(q, 0, 'the number of lags');
    require(q < 2 * fres, 'a spectrum at %d frequencies has only %d lags; ask for fewer', fres + 1, 2 * fres - 1);
    G = real(ifft(around_the_circle(S), [], 3));
    G = G(:, :, 1:q + 1);
end
