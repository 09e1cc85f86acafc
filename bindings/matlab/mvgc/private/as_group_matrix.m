function F = as_group_matrix(F, groups)
    % The results of links_between as [target, source, frequency], with NaN on the diagonal.
    count = numel(groups);
    F(1:count + 1:end, :) = NaN;
    F = reshape(F, count, count, []);
end
