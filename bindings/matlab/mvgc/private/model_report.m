function info = model_report(info, radii, V, report, uniform_name)
    % Completes the struct of var_info or ss_info, and prints it if report is 1. Each row of radii holds a
    % field, its value, and what has that radius. Each radius has two bits of the error, the first for
    % above 1 and the second for about 1. Bits 5 and 6 are the covariance's.
    problems = {};
    for row = 1:size(radii, 1)
        [field, radius, owner] = radii{row, :};
        info.(field) = radius;
        if abs(radius - 1) <= sqrt(eps)
            info.error = bitset(info.error, 2 * row);
            problems{end + 1} = sprintf('%s has a unit root', owner); %#ok<AGROW>
        elseif ~(radius < 1)
            info.error = bitset(info.error, 2 * row - 1);
            problems{end + 1} = sprintf('%s is explosive (spectral radius %g)', owner, radius); %#ok<AGROW>
        end
    end
    is_second = size(radii, 1) == 2 || follows('2');
    info.acdec = ceil(log(eps^(0.5 + 0.5 * is_second)) / log(max([radii{:, 2}])));
    if is_second
        info.fres = 2^nextpow2(info.acdec);
    end
    [info.sigspd, words] = covariance_flaw(V);
    info.mii = NaN;
    if info.sigspd == 0
        info.mii = multiinfo(V);
    else
        info.error = bitset(info.error, 4 + info.sigspd);
        problems{end + 1} = ['the covariance is ', words];
    end
    info.(uniform_name) = multiinfo(info.observ, true);

    % Scripts read errmsg after any error, whatever they asked for.
    if info.error
        info.nerrors = numel(problems);
    end
    if info.error || report > 1
        info.errmsg = strjoin(problems, '; ');
    end
    if report == 1
        fprintf('\n%d channels, order %d\n', info.observ, info.morder);
        printed = radii(:, [3 2])';
        fprintf('  %s has spectral radius %.6f\n', printed{:});
        fprintf('  correlations decay within %d lags\n', info.acdec);
        fprintf('  the covariance is %s, with multi-information %.4f\n', words, info.mii);
        cellfun(@(problem) fprintf('  ERROR: %s\n', problem), problems);
        fprintf('\n');
    end
end
