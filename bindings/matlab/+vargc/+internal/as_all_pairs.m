function result = as_all_pairs(result, channels)
    % AS_ALL_PAIRS Spread the arrays of a result for a list of links over target x source, with NaN elsewhere.
    %   There are at least CHANNELS of each.
    if ~isfield(result, 'pairs')
        return
    end
    pairs = result.pairs;
    result = rmfield(result, 'pairs');
    channels = max([channels; pairs(:)]);
    if isfield(result, 'names')
        channels = max(channels, numel(result.names));
    end
    for name = setdiff(fieldnames(result).', {'freqs', 'edges', 'draws', 'order', 'replicates', 'seed', 'alpha'})
        if ~(isnumeric(result.(name{1})) || islogical(result.(name{1}))) || size(result.(name{1}), 1) ~= size(pairs, 1)
            continue
        end
        links = reshape(result.(name{1}), size(pairs, 1), []);
        spread = NaN(channels^2, size(links, 2));
        spread(pairs(:, 2) + channels * (pairs(:, 1) - 1), :) = links;
        result.(name{1}) = reshape(spread, channels, channels, []);
    end
end
