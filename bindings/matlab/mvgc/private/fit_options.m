function options = fit_options(regmode)
    % The core's options for a regression mode, in the conventions of the release in force.
    if isempty(regmode)
        regmode = 'LWR';
    end
    require(isequal(strcmpi(regmode, 'OLS') | strcmpi(regmode, 'LWR'), true), ...
            'the regression mode must be ''OLS'' or ''LWR''');
    [~, ~, release] = vargc_mvgc_release();
    conventions = {'mvgc', 'mvgc_1.0'};
    options = {'method', lower(char(regmode)), 'convention', conventions{1 + strcmp(release, '1.0')}};
end
