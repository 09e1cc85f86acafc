function X = tsdata_permute(X, how)
    % TSDATA_PERMUTE  Move all channels together in time, with the trials laid end to end.
    %   tsdata_permute(X, lags) rotates them by a random offset of at least lags, either way.
    %   tsdata_permute(X, -length) moves every block of that length to another block's place.
    %
    %   Example:
    %     Y = tsdata_permute(randn(2, 100, 3), 20);
    require_count(abs(how), 1, 'the offset or the length of a block');
    total = numel(X) / size(X, 1);
    require(2 * abs(how) <= total, 'the offset or the block must be at most half of the %d samples', total);
    if how > 0
        order = circshift(1:total, -randi([how, total - how]), 2);
    else
        require(mod(size(X, 2), how) == 0, 'the length of a block must divide the %d samples of a trial', size(X, 2));
        order = reshape(1:total, -how, []);
        places = 1:size(order, 2);
        while any(places == 1:numel(places))
            places = randperm(numel(places));
        end
        order = order(:, places);
    end
    X(:) = X(:, order(:));
end
