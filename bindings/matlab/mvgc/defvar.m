function defvar(name, value)
    % DEFVAR  Give a variable of the caller this value, unless it exists.
    %
    %   Example:
    %     defvar('trials', 10);
    require(isvarname(name), 'the first argument must be the name of a variable');
    if ~evalin('caller', ['exist(''', name, ''', ''var'')'])
        assignin('caller', name, value);
    end
end
