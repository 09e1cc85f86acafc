function plot_pw(P, varargin)
    % PLOT_PW  Draw a matrix [target, source], such as GC or p-values, in the current axes.
    %   plot_pw(P, colours) takes a colour map. The diagonal is left out.
    %
    %   Example:
    %     plot_pw(var_to_pwcgc(var5_test(), eye(5)));
    colours = with_defaults(varargin, []);
    if ~isempty(P)
        P = double(real(P));
        P(1:size(P, 1) + 1:end) = NaN;
        library('plot_matrix', P);
        if ~isempty(colours)
            colormap(gca(), colours);
        end
    end
end
