function model = shortest_model(autocov, varargin)
    % SHORTEST_MODEL The model behind a long sequence of autocovariances.
    %   MODEL = vargc.shortest_model(G) is vargc.var_from_autocov(G), less the trailing coefficients
    %   that are only rounding errors. So it suits thousands of lags that a few explain.
    %
    %   Options: those of vargc.var_model.
    %
    %   Example:
    %     model = vargc.shortest_model(vargc.var_autocov(vargc.var_example(), 500))
    model = vargc_mex('shortest_model', 'autocov', '', autocov, varargin{:});
end
