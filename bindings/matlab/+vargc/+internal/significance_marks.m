function marks = significance_marks(options, freqs, channels)
    % SIGNIFICANCE_MARKS What vargc.plot_spectra shades.
    %   MARKS has edges, a row [low high] for each frequency or band; significant, logical
    %   target x source x that; and a label for the legend.
    significant = options.significant;
    bands = options.bands;
    label = {'significant'};
    if isempty(significant)
        marks = struct('edges', zeros(0, 2), 'significant', false(channels, channels, 0), 'label', {{}});
        return
    elseif isstruct(significant)
        [freqs, bands] = domain_of(significant);
        [significant, label] = vargc.internal.rejections(vargc.internal.as_all_pairs(significant, channels), options);
    end
    if isempty(bands)
        edges = around(freqs);
    else
        edges = vargc.band_edges(bands);
    end
    if ~islogical(significant) || ~isequal(size(significant), size(false(channels, channels, size(edges, 1))))
        error('vargc:invalid_argument', ['significant must be a test of all pairs, or logical %d x %d x %d, ', ...
                                         'for the frequencies or bands'], channels, channels, size(edges, 1));
    end
    marks = struct('edges', edges, 'significant', significant, 'label', {label});
end

function [freqs, bands] = domain_of(test)
    freqs = [];
    bands = [];
    if isscalar(test) && all(isfield(test, {'p_value', 'freqs'}))
        freqs = test.freqs;
    elseif isscalar(test) && all(isfield(test, {'p_value', 'edges'}))
        bands = test.edges;
    else
        error('vargc:invalid_argument', 'the test is not in frequency; run it with the option freqs or bands');
    end
end

function edges = around(freqs)
    % Each frequency stands for the stretch halfway to its neighbours.
    [sorted, places] = sort(freqs(:));
    borders = ([sorted(1); sorted] + [sorted; sorted(end)]) / 2;
    edges(places, :) = [borders(1:end - 1), borders(2:end)];
end
