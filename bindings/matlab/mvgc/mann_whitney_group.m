function [z, U] = mann_whitney_group(first, second)
    % MANN_WHITNEY_GROUP  The Mann-Whitney test, comparing only samples of the same subject.
    %   [z, U] = mann_whitney_group(first, second) takes two cell arrays with a sample for each
    %   subject, and sums the U of mann_whitney. With several subjects z is conservative, as in
    %   MVGC2.
    %
    %   Example:
    %     z = mann_whitney_group({randn(9, 1), randn(8, 1)}, {randn(7, 1), randn(9, 1)});
    require(iscell(first) && iscell(second) && numel(first) == numel(second), ...
            'give two cell arrays, each with a sample for every subject');
    U = sum(cellfun(@pairs_won, first(:), second(:)));
    sizes = [cellfun(@numel, first(:)), cellfun(@numel, second(:))];
    pairs = sum(prod(sizes, 2));
    z = (U - pairs / 2) / sqrt(pairs * sum(sum(sizes, 2) + 1) / 12);
end

function count = pairs_won(first, second)
    values = [first(:); second(:)];
    [~, ~, level] = unique(values);
    ties = accumarray(level(:), 1);
    ranks = cumsum(ties) - (ties - 1) / 2;
    count = sum(ranks(level(numel(first) + 1:end))) - numel(second) * (numel(second) + 1) / 2;
    count(any(isnan(values))) = NaN;
end
