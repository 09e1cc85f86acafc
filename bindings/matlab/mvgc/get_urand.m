function seeds = get_urand(varargin)
    % GET_URAND  A column of unpredictable 32-bit numbers, one by default, to seed with.
    %   They come from the system's source of randomness where it has one, and else from the clock.
    %
    %   Example:
    %     seed = get_urand();
    count = with_defaults(varargin, 1);
    source = fopen('/dev/urandom', 'r');
    if source < 0
        seeds = mod(get_crand() + 2654435761 * (0:count - 1)', 2^32);
    else
        seeds = fread(source, count, 'uint32');
        fclose(source);
    end
end
