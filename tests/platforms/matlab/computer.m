function arch = computer(~)
    % COMPUTER Stands in for MATLAB's computer('arch').
    arch = getenv('MATLAB_ARCH_SHOWN');
end
