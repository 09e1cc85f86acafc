function links = links_within(n, groups)
    % For each group, the links to each of its channels from the others.
    groups = as_groups(n, groups);
    links = cell(0, 3);
    for index = find(cellfun(@numel, groups) > 1)
        for target = groups{index}
            links(end + 1, :) = {index, target, setdiff(groups{index}, target)}; %#ok<AGROW>
        end
    end
end
