function tests = test_figures()
    % The drop-in against what MVGC gave for the same calls.
    tests = {};
    for release = {'1.0', 1, 2021, 2}
        for name = figure_sets(release{1})
            title = ['mvgc', num2str(release{1}), '_', name{1}];
            tests(end + 1, :) = {title, @() agrees(release{1}, name{1})}; %#ok<AGROW>
        end
    end
    tests(end + 1, :) = {'lwr_residuals', @lwr_residuals};
end

function agrees(release, name)
    vargc_mvgc_release(release);
    expected = stored_figures(release, name);
    actual = digest(figure_results(release, name));
    if isfield(expected, 'stream') && ~isempty(disagreement(actual.stream, expected.stream))
        error('test:skip', 'this host''s randn is not the one that made the figures');
    end
    if strcmp(name, 'seeded')
        [actual, expected] = deal(rmfield(actual, 'lattice_residuals'), rmfield(expected, 'lattice_residuals'));
    end
    keys = fieldnames(expected);
    assert(isempty(setxor(keys, fieldnames(actual))), 'only one side has %s', ...
           strjoin(setxor(keys, fieldnames(actual))', ', '));
    faults = cellfun(@(key) disagreement(actual.(key), expected.(key)), keys, 'UniformOutput', false);
    wrong = ~cellfun('isempty', faults);
    assert(~any(wrong), '%s', strjoin(strcat(keys(wrong), ':', faults(wrong))', '; '));
end

function fault = disagreement(actual, expected)
    % Sizes and counts must be equal, and values within 1e-8 of the largest in their array.
    head = 1:expected(1) + 2;
    fault = '';
    if numel(actual) ~= numel(expected) || ~isequal(actual(head), expected(head)) || ...
            ~isequal(isnan(actual), isnan(expected))
        fault = sprintf(' shape %s, not %s', mat2str(actual(1:actual(1) + 2)), mat2str(expected(head)));
        return
    end
    values = numel(head) + 1:numel(expected);
    gap = max(abs(actual(values) - expected(values)));
    if gap > 1e-8 * max(abs(expected(values)))
        fault = sprintf(' off by %g in %g', gap, max(abs(expected(values))));
    end
end

function lwr_residuals()
    % Ours follow from the coefficients. MVGC's are those of the order below, rescaled to V.
    inputs = fixed_inputs('trials');
    [X, p] = deal(demean(inputs.X), inputs.p);
    [A, V, E] = tsdata_to_var(inputs.X, p, 'LWR');
    direct = X(:, p + 1:end, 2);
    for lag = 1:p
        direct = direct - A(:, :, lag) * X(:, p + 1 - lag:end - lag, 2);
    end
    expect_close(E(:, :, 2), direct, 1e-10);

    [~, ~, below] = tsdata_to_var(inputs.X, p - 1, 'LWR');
    below = reshape(below(:, 2:end, :), size(X, 1), []);
    rescaled = chol(V)' * (chol(below * below' / (size(below, 2) - size(X, 3) - 1))' \ below);
    actual = digest(struct('E', reshape(rescaled, size(E))));
    expected = stored_figures(1, 'seeded');
    fault = disagreement(actual.E, expected.lattice_residuals);
    assert(isempty(fault), '%s', fault);
end
