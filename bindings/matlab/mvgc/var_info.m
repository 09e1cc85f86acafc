function info = var_info(A, varargin)
    % VAR_INFO  Check a VAR model, or report on var_to_autocov.
    %   info = var_info(A, V, report) gives the spectral radius rho, the lags acdec over which
    %   correlations decay, and the multi-information mii of V. info.error is 0 for a sound model.
    %   Its bits are 1 explosive, 2 a unit root, 5 V not symmetric and 6 V not positive definite,
    %   and info.errmsg says them in words. It prints a report unless report is 0 or 2.
    %
    %   MVGC 1.0: var_info(info, abort), with the info of var_to_autocov, is var_acinfo.
    %
    %   Example:
    %     info = var_info([0.5 0; 0.4 0.3], eye(2), 0);
    if isstruct(A)
        possible_releases({'1.0'});
        failed = var_acinfo(A, varargin{:});
        if nargout > 0
            info = failed;
        end
        return
    end
    [V, report] = with_defaults(varargin, NaN, 1);
    n = size(V, 1);
    if ~is_failure(A, V)
        require(n == 1 || (size(A, 1) == n && size(A, 2) == n), 'A and V must have the same number of channels');
    end
    info = struct('error', 0, 'observ', n, 'morder', ceil(numel(A) / n^2));
    info = model_report(info, {'rho', radius_or_nan(A), 'the model'}, V, report, 'umii');
end
