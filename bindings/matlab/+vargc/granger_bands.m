function [values, edges, flags] = granger_bands(model, varargin)
    % GRANGER_BANDS Any measure of a model over frequency bands.
    %   [F, EDGES, FLAGS] = vargc.granger_bands(MODEL, BANDS) is target x source x band. BANDS
    %   are names, such as {'lf', 'hf'}, or a row [low high] for each, or a cell array of both.
    %   The edges are exact, and not rounded to a grid. FLAGS are as for vargc.granger_spectrum.
    %
    %   Options: summary and those of a measure, in vargc.options. A band past fs / 2 is an error.
    %
    %   Example:
    %     values = vargc.granger_bands(vargc.var_example(), {'lf', 'hf'}, 'measure', 'igc');
    %     high_frequency = values(:, :, 2)
    %
    %   See also vargc.band_edges, vargc.granger_spectrum.
    [values, edges, flags] = vargc_mex('granger_bands', 'model bands?', 'values edges flags', model, varargin{:});
    if isempty(flags)
        flags = false(size(values, 1), size(values, 2));
    end
end
