function info = ss_info(A, C, K, V, varargin)
    % SS_INFO  Check a state-space model.
    %   info = ss_info(A, C, K, V, report) is as var_info's. rhoA is the spectral radius of the
    %   model, and rhoB that of its inverse, which is below 1 if it has minimum phase. Bits 3 and 4
    %   of info.error are those of the inverse.
    %
    %   Example:
    %     info = ss_info(0.9, 1, 0.2, 1, 0);
    inverse = NaN;
    if ~is_failure(A, C, K)
        require(isequal(size(C), fliplr(size(K)), [size(V, 1), size(A, 1)]), ...
                'C must be channels x states and K states x channels');
        inverse = A - K * C;
    end
    info = struct('error', 0, 'observ', size(C, 1), 'morder', size(A, 1));
    radii = {'rhoA', radius_or_nan(A), 'the model'; 'rhoB', radius_or_nan(inverse), 'its inverse'};
    info = model_report(info, radii, V, with_defaults(varargin, 1), 'mmii');
end
