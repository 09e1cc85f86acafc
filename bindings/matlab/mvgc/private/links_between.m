function links = links_between(n, groups)
    % The links between all pairs of groups, whose results fill [target, source].
    groups = as_groups(n, groups);
    [targets, sources] = find(~eye(numel(groups)));
    links = [num2cell(find(~eye(numel(groups)))), reshape(groups([targets, sources]), [], 2)];
end
