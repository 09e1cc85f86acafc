function [A, p] = trfun2var(H, varargin)
    % TRFUN2VAR  VAR coefficients from a transfer function that runs from 0 to Nyquist.
    %   [A, p] = trfun2var(H, p) gives p lags. The default is twice the resolution less one in
    %   MVGC1, and the resolution in MVGC2; vargc_mvgc_release says which holds.
    %
    %   Example:
    %     A = trfun2var(var2trfun([0.5 0; 0.4 0.3], 16), 1);
    fres = size(H, 3) - 1;
    p = with_defaults(varargin, []);
    if isempty(p)
        p = max(fres + (fres - 1) * follows('1.0', '1.3'), 1);
    end
    if ~isbad(H)
        H = each_page(@inv, H);
    end
    taps = cpsd_to_autocov(H, p);
    A = -taps(:, :, 2:end);
end
