function [X, E, mtrunc] = var_to_tsdata(A, V, m, varargin)
    % VAR_TO_TSDATA  Simulate a VAR model with Gaussian innovations.
    %   [X, E, mtrunc] = var_to_tsdata(A, V, m, N, mtrunc, decay) gives N trials (1 by default) of m
    %   samples, and their innovations E. The first mtrunc samples are discarded; by default, enough
    %   to forget the start, and more as decay grows. mtrunc = 'stationary' starts from the
    %   stationary distribution. A negative mtrunc discards the lags, at most that many, over which
    %   the autocorrelations fall to decay.
    %
    %   The innovations come from randn, so that a seed gives the samples that it gives in MVGC.
    %   vargc_mvgc_release says in which MVGC.
    %
    %   Example:
    %     X = var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 1000, 10);
    [trials, mtrunc, decay] = with_defaults(varargin, 1, [], []);
    require_count(m, 1, 'the number of samples');
    require_count(trials, 1, 'the number of trials');
    [X, E] = deal(nan(size(V, 1), m, trials));
    if is_failure(A)
        return
    end
    model = as_model(A, V);
    [n, ~, p] = size(model.coefficients);
    release = 1 + follows('2', '2021');
    stationary = ~isnumeric(mtrunc);
    if stationary
        require(strcmpi(mtrunc, 'stationary'), 'mtrunc must be a number of samples or ''stationary''');
        mtrunc = p;
        start = state_root(model);
    elseif isempty(mtrunc)
        mtrunc = burn_in(stable(model), release, decay);
    elseif mtrunc < 0
        mtrunc = size(autocov_until_decayed(model, -mtrunc, decay), 3) - 1;
    end
    require_count(mtrunc, 0, 'mtrunc');

    root = chol(model.covariance, 'lower');
    [X, E] = deal(zeros(n, m, trials));
    for trial = 1:trials
        if stationary
            noise = fliplr(reshape(start * randn(n * p, 1), n, p));
            noise(:, p + (1:m)) = root * randn(n, m);
        else
            noise = root * randn(n, mtrunc + m);
        end
        if stationary || release == 1
            samples = from_given_start(model, noise);
        else
            samples = library('var_filter', model, noise);
        end
        X(:, :, trial) = samples(:, mtrunc + 1:end);
        E(:, :, trial) = noise(:, mtrunc + 1:end);
    end
end

function samples = burn_in(model, release, decay)
    % A seed gives MVGC's samples only if as many are discarded as there.
    radius = library('var_radius', model);
    if radius == 0
        samples = decay_lags(model, eps);
    elseif release == 1
        % The start fades to eps, and then by another factor of exp(-decay).
        fading = log(eps) - with_defaults({decay}, 100);
        samples = round(fading / log(radius));
    else
        lags = forgetting_time(radius, model.covariance, size(model.coefficients, 3));
        samples = ceil(lags * with_defaults({decay}, 1));
    end
end

function root = state_root(model)
    % A factor of the covariance of p successive frames, latest first. chol reads the upper triangle.
    [n, ~, p] = size(model.coefficients);
    G = library('var_autocov', model, p);
    state = zeros(n * p);
    for lag = 0:p - 1
        state(lag * n + (1:n), lag * n + 1:end) = reshape(G(:, :, 1:p - lag), n, []);
    end
    root = chol(state)';
end
