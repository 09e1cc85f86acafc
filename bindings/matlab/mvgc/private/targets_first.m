function channels = targets_first(n, x, y)
    % The order in which MVGC fits the channels of a link. LWR depends a little on it.
    as_link(n, x, y);
    channels = [x(:)', setdiff(1:n, [x(:); y(:)]'), y(:)'];
end
