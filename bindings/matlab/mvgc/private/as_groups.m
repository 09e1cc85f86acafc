function groups = as_groups(n, groups)
    % A row of lists of channels, none of which is in two.
    require(iscell(groups) && ~isempty(groups), 'the groups must be a cell array of lists of channels');
    groups = cellfun(@(group) group(:)', groups(:)', 'UniformOutput', false);
    members = [groups{:}];
    require(~any(cellfun('isempty', groups)) && all(ismember(members, 1:n)) && ...
            numel(unique(members)) == numel(members), ...
            'each group must list channels from 1 to %d, with none named twice', n);
end
