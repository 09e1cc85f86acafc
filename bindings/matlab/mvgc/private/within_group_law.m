function law = within_group_law(what, varargin)
    % A function of the null distribution of that statistic, as a handle.
    [df1, df2] = within_group_freedom(varargin{:});
    if is_failure(df2)
        law = @(at) nan(size(at));
    elseif any(strcmp(what, {'critical', 'quantile'}))
        law = @(level) library('f_distribution', level, df1, df2, 'what', what) * df1 / df2;
    else
        law = @(stat) library('f_distribution', stat * df2 / df1, df1, df2, 'what', what);
    end
end
