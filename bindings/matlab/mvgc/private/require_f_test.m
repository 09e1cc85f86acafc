function require_f_test(tstat)
    % For causality within a group, least squares is not maximum likelihood.
    require(is_f_test(tstat), 'causality within a group has only the test ''F''');
end
