function options = fit_options(regmode, for_criteria)
    % The core's options for a regression mode, in the conventions of the release in force. MVGC 1.0
    % differs in LWR, and in the criteria of either mode.
    if isempty(regmode)
        regmode = 'LWR';
    end
    require(isequal(strcmpi(regmode, 'OLS') | strcmpi(regmode, 'LWR'), true), ...
            'the regression mode must be ''OLS'' or ''LWR''');
    is_first = (strcmpi(regmode, 'LWR') || (nargin > 1 && for_criteria)) && follows('1.0');
    conventions = {'mvgc', 'mvgc_1.0'};
    options = {'method', lower(char(regmode)), 'convention', conventions{1 + is_first}};
end
