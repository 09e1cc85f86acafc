function S = trfun2cpsd(H, V, varargin)
    % TRFUN2CPSD  The cross-spectrum H V H' of a transfer function and a covariance.
    %   S = trfun2cpsd(H, V, fres, true) gives only the power spectra. fres is not needed.
    %
    %   Example:
    %     S = trfun2cpsd(var2trfun([0.5 0; 0.4 0.3], 16), eye(2));
    [~, only_power] = with_defaults(varargin, [], false);
    S = each_page(@(page) page * V * page', H);
    if only_power
        S = cpsd2apsd(S);
    end
end
