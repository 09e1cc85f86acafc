function warnings = last_warnings()
    % LAST_WARNINGS The warnings of the latest call, with their numbers.
    %   WARNINGS = vargc.last_warnings() is a struct array with an entry for each warning of the
    %   latest function of vargc to have run, even one that was turned off. Its fields are:
    %     identifier, message  as lastwarn gives them
    %     cause                the message without a leading place, such as "recording 3: "
    %     channel, sample, trial, recording, window   the first or the worst concerned, from 1
    %     count                how many samples, trials, outliers, pairs or draws
    %   A number that a warning does not have is NaN.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     x(2, 100:104) = NaN;
    %     previous = warning('off', 'vargc:gaps');
    %     model = vargc.var_fit(x, 2, 'gaps', 'split');
    %     warning(previous);
    %     found = vargc.last_warnings()
    %
    %   See also lastwarn, vargc.var_diagnose.
    warnings = vargc_mex('last_warnings');
end
