function tests = test_studies()
    % TEST_STUDIES Comparisons of groups, of clusters and of conditions.
    tests = localfunctions();
end

function t = paired_t(differences, dimension)
    t = mean(differences, dimension) ./ std(differences, 0, dimension) * sqrt(size(differences, dimension));
end

function test_unpaired_groups()
    ranks = vargc.compare_unpaired([5, 6, 7], [1; 2; 3; 4]);
    check.near([ranks.statistic, ranks.p_value, ranks.effect, ranks.second_count], [12, 2 / 35, 1, 4]);
    first = reshape(sin(1:30), 2, 3, 5);
    second = reshape(cos((1:42).^2), 2, 3, 7);
    welch = vargc.compare_unpaired(first, second, 'welch');
    check.near(welch.statistic, ...
               (mean(first, 3) - mean(second, 3)) ./ sqrt(var(first, 0, 3) / 5 + var(second, 0, 3) / 7));
    check.fails('vargc:invalid_argument', 'more than their subjects', @() vargc.compare_unpaired(first, ones(3, 2, 7)));
end

function test_clusters_keep_the_shape()
    first = reshape(sin((1:2 * 3 * 5 * 4 * 8).^2), 2, 3, 5, 4, 8);
    second = zeros(size(first));
    first(2, 3, 2:3, 3:4, :) = first(2, 3, 2:3, 3:4, :) + 20;
    result = vargc.compare_clusters(first, second, 'cluster_alpha', 1e-4);
    check.near(result.statistic, paired_t(first, 5), 1e-9);
    assert(isequal(result.cluster == 1, first(:, :, :, :, 1) > 10));
    check.near([result.cluster_variable(1), result.cluster_size(1), result.cluster_p(1)], [6, 4, 2 / 256]);
    for part = {squeeze(first(2, 3, :, :, :)), squeeze(first(2, 3, :, 3, :)), reshape(first(:, :, :, 3, :), 2, 3, 5, 8)}
        result = vargc.compare_clusters(part{1}, 0 * part{1}, true, 'cluster_alpha', 1e-4);
        check.near(result.statistic, paired_t(part{1}, ndims(part{1})), 1e-9);
        assert(result.cluster_size(1) == nnz(part{1} > 10) / 8);
    end
    unpaired = vargc.compare_clusters(first, second(:, :, :, :, 1:5), 'paired', false, 'replicates', 99, 'seed', 1);
    assert(unpaired.p_value(2, 3, 2, 3) <= 0.02 && unpaired.seed == 1);
    check.fails('vargc:invalid_argument', 'set paired', @() vargc.compare_clusters(first, second(:, :, :, :, 1:5)));
end

function test_two_conditions_of_one_subject()
    x = vargc.var_simulate(vargc.var_example('toy'), 100, 20, 'seed', 1);
    y = vargc.var_simulate(vargc.var_model([0.2, 0; 0, 0], diag([0.8, 1])), 100, 10, 'seed', 2);
    result = vargc.granger_compare(x, y, 'order', 1, 'replicates', 99, 'names', {'x', 'y'}, 'from', 'y', 'to', 'x');
    alone = @(samples) vargc.granger(vargc.var_fit(samples, 1), 'from', 2, 'to', 1);
    check.near([result.first, result.second, result.difference], [alone(x), alone(y), alone(x) - alone(y)]);
    assert(result.p_value <= 0.04);
end
