function lags = decay_lags(model, level)
    % The lags after which the slowest mode of a stable VAR is down to this level, and at least its order.
    [n, ~, p] = size(model.coefficients);
    radius = library('var_radius', model);
    lags = max(p, ceil(log(level) / log(radius)));
    if radius < 0.1
        % Without feedback the radius is 0, yet a sample lingers until it has passed through every channel.
        lags = max(lags, n * p);
    end
end
