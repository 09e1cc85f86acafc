function [significant, label] = rejections(test, options)
    % REJECTIONS Where a test rejects, under a plot's options alpha and correction, and a label for that.
    alpha = vargc.internal.test_level(options.alpha);
    if ~isempty(options.correction)
        test.p_adjusted = vargc.adjust_p(test.p_value, options.correction);
    end
    if isfield(test, 'p_adjusted')
        significant = test.p_adjusted <= alpha;
        label = {sprintf('adjusted p <= %g', alpha)};
    else
        significant = test.p_value <= alpha;
        label = {sprintf('p <= %g', alpha)};
    end
end
