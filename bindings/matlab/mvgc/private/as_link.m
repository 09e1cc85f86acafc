function link = as_link(n, x, y)
    % The options that ask for the influence of channels y on channels x.
    both = [x(:); y(:)];
    require(~isempty(x) && ~isempty(y) && isnumeric(both) && all(ismember(both, 1:n)) && ...
            numel(unique(both)) == numel(both), ...
            'x and y must each list channels from 1 to %d, with none named twice', n);
    link = {'to', double(x(:)'), 'from', double(y(:)')};
end
