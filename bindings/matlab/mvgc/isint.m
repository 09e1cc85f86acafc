function yes = isint(x)
    % ISINT  Which entries are whole numbers.
    %
    %   Example:
    %     yes = isint([1 1.5]);
    yes = x == floor(x);
end
