function names = set_names(names, count)
    % The legend for several sets of curves: the names given, or their numbers.
    if isempty(names) && count > 1
        names = arrayfun(@num2str, 1:count, 'UniformOutput', false);
    end
end
