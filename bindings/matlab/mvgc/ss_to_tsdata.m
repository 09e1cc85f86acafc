function [X, Z, E, mtrunc] = ss_to_tsdata(A, C, K, V, m, varargin)
    % SS_TO_TSDATA  Simulate a state-space model with Gaussian innovations.
    %   [X, Z, E, mtrunc] = ss_to_tsdata(A, C, K, V, m, N, mtrunc, decay) gives N trials (1 by
    %   default) of m samples, with their states Z and innovations E. The first mtrunc samples are
    %   discarded; by default decay (1) times as many as it takes to forget the start. A seed gives
    %   MVGC's samples.
    %
    %   Example:
    %     X = ss_to_tsdata(0.9, 1, 0.2, 1, 1000, 10);
    [trials, mtrunc, decay] = with_defaults(varargin, 1, [], 1);
    require_count(m, 1, 'the number of samples');
    require_count(trials, 1, 'the number of trials');
    [n, states] = size(C);
    [X, E] = deal(nan(n, m, trials));
    Z = nan(states, m, trials);
    if is_failure(A, C, K, V)
        return
    end
    V = getfield(as_state_space(A, C, K, V), 'covariance');
    % The state is a VAR of order 1, driven by the innovations of the sample before.
    recursion = as_model(A, []);
    if isempty(mtrunc)
        radius = library('var_radius', stable(recursion));
        mtrunc = ceil(decay * forgetting_time(radius, V, states * (radius == 0)));
    end
    require_count(mtrunc, 0, 'mtrunc');
    for trial = 1:trials
        noise = chol(V, 'lower') * randn(n, 1 + mtrunc + m);
        state = library('var_filter', recursion, K * noise(:, 1:end - 1));
        Z(:, :, trial) = state(:, end - m + 1:end);
        E(:, :, trial) = noise(:, end - m + 1:end);
        X(:, :, trial) = C * Z(:, :, trial) + E(:, :, trial);
    end
end
