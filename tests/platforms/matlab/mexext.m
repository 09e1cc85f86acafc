function extension = mexext()
    % MEXEXT Stands in for MATLAB's mexext.
    extensions = struct('glnxa64', 'mexa64', 'win64', 'mexw64', 'maci64', 'mexmaci64', 'maca64', 'mexmaca64');
    extension = extensions.(computer('arch'));
end
