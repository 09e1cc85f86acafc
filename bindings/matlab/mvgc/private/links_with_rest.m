function links = links_with_rest(n, groups, inout)
    % For each group, the link to it from all other channels ('in'), or from it to them ('out').
    require(isequal(strcmpi(inout, 'in') | strcmpi(inout, 'out'), true), 'the direction must be ''in'' or ''out''');
    groups = as_groups(n, groups)';
    ends = [groups, cellfun(@(group) setdiff(1:n, group), groups, 'UniformOutput', false)];
    if strcmpi(inout, 'out')
        ends = fliplr(ends);
    end
    links = [num2cell((1:numel(groups))'), ends];
end
