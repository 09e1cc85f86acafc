function I = cpsd_to_scwiomi(S)
    % CPSD_TO_SCWIOMI  Mutual information between each channel and the rest, from a cross-spectrum.
    %   I = cpsd_to_scwiomi(S) has a row for each channel and a column for each frequency.
    %
    %   Example:
    %     I = cpsd_to_scwiomi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64));
    I = cpsd_to_sgwiomi(S, num2cell(1:size(S, 1)));
end
