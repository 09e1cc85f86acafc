function order = moselect(heading, choice, varargin)
    % MOSELECT  Print the orders that several criteria chose, and take one.
    %   order = moselect(heading, choice, name, order, name, order, ...) takes the order of the name
    %   that choice gives, or choice itself if it is a number.
    %
    %   Example:
    %     order = moselect('VAR order', 'BIC', 'AIC', 5, 'BIC', 3);
    require(mod(numel(varargin), 2) == 0, 'each criterion needs a name and an order');
    if isnumeric(choice)
        [varargin, choice] = deal([varargin, {'given', choice}], 'given');
    end
    table = reshape(varargin, 2, []);
    chosen = find(strcmpi(choice, table(1, :)), 1);
    require(~isempty(chosen), 'the choice must be a number, or one of %s', strjoin(table(1, :), ', '));
    order = table{2, chosen};
    fprintf('\n%s:\n', heading);
    marks = {'', '  (chosen)'};
    for k = 1:size(table, 2)
        fprintf('  %-5s %3d%s\n', table{:, k}, marks{1 + (k == chosen)});
    end
end
