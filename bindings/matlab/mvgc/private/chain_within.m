function links = chain_within(n, groups)
    % For each group, the links from each channel to those before it, given the channels outside. Their
    % mutual informations add up to its multi-information.
    groups = as_groups(n, groups);
    links = cell(0, 4);
    for index = 1:numel(groups)
        members = groups{index};
        for last = 2:numel(members)
            links(end + 1, :) = {index, members(last), members(1:last - 1), setdiff(1:n, members)}; %#ok<AGROW>
        end
    end
end
