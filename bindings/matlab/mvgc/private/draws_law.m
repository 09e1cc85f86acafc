function values = draws_law(what, at, draws, varargin)
    % A function of the empirical distribution of each column of [replicate, ...] draws, as a column. A
    % single column takes any number of arguments.
    [ptails, ksmooth] = with_defaults(varargin, [0 1], false);
    require(numel(ptails) == 2, 'ptails must hold the lower and the upper probability at which the tails start');
    values = nan(numel(at), 1);
    if ~is_failure(draws) && ~isempty(at)
        require(size(draws, 1) > 1, 'the draws need at least two replicates, along their first dimension');
        values(:) = library('empirical_distribution', at(:), draws(:, :).', 'what', what, 'tails', ptails, ...
                            'smooth', logical(ksmooth));
    end
end
