function figures = digest(results, prefix)
    % Shrinks each result to one row: its number of dimensions, its size, how many entries are NaN,
    % the mean size of the rest, and up to 24 entries from all over it.
    if nargin < 2
        prefix = '';
    end
    figures = struct();
    for name = fieldnames(results)'
        value = results.(name{1});
        if isstruct(value)
            figures = merged(figures, digest(value, [prefix name{1} '_']));
        elseif iscell(value)
            figures.([prefix name{1}]) = row(numel(value));
        elseif any(strcmp(name{1}, {'cpsd', 'transfer'})) || endsWith(name{1}, '_complex')
            figures.([prefix name{1} '_real']) = row(real(value));
            figures.([prefix name{1} '_imag']) = row(imag(value));
        else
            % MVGC leaves imaginary rounding errors in some real spectra.
            figures.([prefix name{1}]) = row(real(double(value)));
        end
    end
end

function numbers = row(value)
    known = value(~isnan(value));
    picked = 1:numel(value);
    if numel(value) > 24
        % Dense at the start, where sequences that decay are large.
        picked = unique(round(numel(value).^((0:23) / 23)));
    end
    numbers = [ndims(value), size(value), nnz(isnan(value)), sum(abs(known(:))) / max(1, numel(known)), ...
               reshape(value(picked), 1, [])];
end

function first = merged(first, second)
    for name = fieldnames(second)'
        first.(name{1}) = second.(name{1});
    end
end
