function model = var_from_autocov(autocov, varargin)
    % VAR_FROM_AUTOCOV The model that has given autocovariances.
    %   MODEL = vargc.var_from_autocov(G) takes G(:, :, k + 1) = E[x(t) x(t-k)'] for k = 0
    %   to q, and solves the Yule-Walker equations for the model of order q.
    %
    %   Options: those of vargc.var_model.
    %
    %   Example:
    %     autocov = vargc.var_autocov(vargc.var_example(), 2);
    %     model = vargc.var_from_autocov(autocov)
    %
    %   See also vargc.var_autocov, vargc.series_autocov.
    model = vargc_mex('var_from_autocov', 'autocov', '', autocov, varargin{:});
end
