function file = write_file(file, varargin)
    % Makes a file of these lines, and its folder.
    [~] = mkdir(fileparts(file));
    target = fopen(file, 'w');
    fprintf(target, '%s\n', varargin{:});
    fclose(target);
end
