function values = one_link(values, names, options)
    % ONE_LINK The link that the options from and to pick of VALUES, target x source x A x B, as A x B.
    link = [number_of(options.to, names), number_of(options.from, names)];
    if isempty(link) && size(values, 1) * size(values, 2) == 1
        link = [1, 1];
    end
    if numel(link) ~= 2 || ~ismember(link(1), 1:size(values, 1)) || ~ismember(link(2), 1:size(values, 2))
        error('vargc:invalid_argument', 'the result has several links; pick one by the options from and to');
    end
    values = reshape(values(link(1), link(2), :, :), size(values, 3), []);
end

function channel = number_of(channel, names)
    if ~isnumeric(channel)
        [~, channel] = ismember(cellstr(channel), names);
    end
end
