function scores = score_residuals(x, residuals, order, varargin)
    % SCORE_RESIDUALS Whiteness, R-squared and consistency in MVGC's conventions.
    %   SCORES = vargc.score_residuals(X, E, ORDER) takes residuals E that leave out the first
    %   ORDER samples of each trial of X. SCORES has durbin_watson, durbin_watson_p, r_squared
    %   and adjusted_r_squared for each channel, and consistency. Unless the figures must
    %   match MVGC's, prefer vargc.var_diagnose.
    %
    %   Options: those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     residuals = vargc.var_residuals(vargc.var_fit(x, 2), x);
    %     scores = vargc.score_residuals(x, residuals(:, 3:end), 2)
    %
    %   See also vargc.var_diagnose.
    scores = vargc_mex('score_residuals', 'x residuals order', '', x, residuals, order, varargin{:});
end
