function inputs = fixed_inputs(name)
    % The recording X, the order p and the channel groups x and y of one set of figures.
    % It is empty if the recording is absent.
    switch name
        case 'trials'
            inputs = simulated(4, 3, 300, 3);
            inputs.x = [3 1];
            inputs.y = 4;
        case 'single'
            inputs = simulated(3, 1, 500, 1);
            inputs.x = 2;
            inputs.y = [3 1];
        case 'eeg'
            inputs = recorded(fullfile('eeg', 'eyes_closed.csv'), 6, [18 19], [2 1]);
        case 'cardio'
            inputs = recorded(fullfile('cardio', 'spontaneous.csv'), 4, 1, 2);
    end
end

function inputs = recorded(name, p, x, y)
    file = fullfile(fileparts(mfilename('fullpath')), '..', '..', '..', '..', '..', 'shared', 'data', name);
    inputs = [];
    if exist(file, 'file')
        inputs = struct('X', dlmread(file, ',', 1, 0)', 'p', p, 'x', x, 'y', y);
    end
end

function inputs = simulated(n, p, samples, trials)
    % Its own generator gives the same samples on every host.
    uniform = zeros(1, n * (n * (p + 1) + samples * trials));
    state = 2024 + n;
    for k = 1:numel(uniform)
        state = mod(16807 * state, 2147483647);
        uniform(k) = state / 2147483647;
    end
    normal = reshape(sqrt(2) * erfinv(2 * uniform - 1), n, []);
    lags = 0.12 * normal(:, 1:n * p) + 0.5 * eye(n, n * p);
    X = (eye(n) + 0.3 * normal(:, n * p + (1:n))) * normal(:, n * (p + 1) + 1:end);
    for t = p + 1:samples * trials
        X(:, t) = X(:, t) + lags * reshape(X(:, t - (1:p)), [], 1);
    end
    X = diag(1:n) * X + 5;
    inputs = struct('X', reshape(X, n, samples, trials), 'p', p);
end
