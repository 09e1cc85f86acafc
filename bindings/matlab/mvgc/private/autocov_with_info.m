function [G, info] = autocov_with_info(A, V, varargin)
    % MVGC1's var_to_autocov. Its last three arguments only pick and tune a solver.
    [limit, level, ~, ~, ~] = with_defaults(varargin, 0, 1e-8, [], [], []);
    G = [];
    info = struct('error', 0, 'errmsg', '', 'warnings', 0, 'warnmsg', {cell(0, 1)}, 'rho', radius_or_nan(A), ...
                  'iters', NaN, 'acrelerr', NaN, 'acminlags', NaN, 'aclags', NaN);
    try
        model = stable(as_model(A, V));
        needed = decay_lags(model, level);
        G = library('var_autocov', model, lags_to_take(limit, needed, size(model.coefficients, 3)));
    catch failure
        if ~has_no_answer(failure)
            rethrow(failure);
        end
        if strcmp(failure.identifier, 'vargc:unstable') || ~(info.rho < 1)
            info.error = 1;
        else
            info.error = 3 - (covariance_flaw(V) > 0);
        end
        info.errmsg = failure.message;
        return
    end
    info.acrelerr = yule_walker_error(model, G);
    [info.acminlags, info.aclags] = deal(needed, size(G, 3) - 1);
    if info.aclags < needed
        info.warnings = 1;
        info.warnmsg = {sprintf('the autocovariances stop at lag %d, but take %d lags to decay', info.aclags, needed)};
    end
end

function lags = lags_to_take(limit, needed, order)
    require(isnumeric(limit) && isscalar(limit), 'acmaxlags must be one number');
    if limit < 0
        lags = -limit;
    elseif limit == 0
        lags = needed;
    else
        lags = min(limit, needed);
    end
    require(lags >= order, 'acmaxlags must be at least the order, %d', order);
end

function gap = yule_walker_error(model, G)
    [n, ~, p] = size(model.coefficients);
    explained = reshape(model.coefficients, n, []) * reshape(G(:, :, 2:p + 1), n, [])';
    gap = norm(G(:, :, 1) - explained - model.covariance) / norm(model.covariance);
end
