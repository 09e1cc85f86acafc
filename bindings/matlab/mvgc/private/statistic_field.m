function field = statistic_field(tstat)
    % The field of vargc.refit_test that holds MVGC2's statistic for this test.
    fields = {'log_ratio', 'trace_ratio'};
    field = fields{1 + is_f_test(tstat)};
end
