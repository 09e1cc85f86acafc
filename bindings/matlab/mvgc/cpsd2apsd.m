function power = cpsd2apsd(S)
    % CPSD2APSD  The power spectra of a cross-spectrum, as [frequency, channel].
    %
    %   Example:
    %     power = cpsd2apsd(var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 16));
    n = size(S, 1);
    S = reshape(S, n^2, size(S, 3));
    power = real(S(1:n + 1:end, :))';
end
