function draws = simulated_gc(A, V, m, N, channels, resolution, cut, nsamps, varargin)
    % GC of fits to simulations of a model, as [replicate, ...]. channels and resolution are as in
    % resampled_gc. With cut, each link is simulated without its own couplings.
    [mtrunc, decay, regmode, ~, ~] = with_defaults(varargin, [], [], [], [], []);
    require_count(nsamps, 1, 'the number of replicates');
    if ~isempty(resolution) && isempty(resolution{1})
        resolution = {automatic_resolution(A, V)};
    end
    [n, ~, p] = size(A);
    count = frequency_count(resolution{:});
    draws = nan([nsamps, repmat(n, 1, 2 * isempty(channels)), count]);
    if is_failure(A, V)
        return
    end
    if isempty(channels) && cut
        [targets, sources] = find(~eye(n));
        for pair = [targets, sources]'
            link = num2cell(pair');
            draws(:, link{:}, :) = simulated_gc(A, V, m, N, link, resolution, cut, nsamps, varargin{:});
        end
        return
    end
    if cut
        as_link(n, channels{:});
        A(channels{:}, :) = 0;
    end
    for replicate = 1:nsamps
        fit = @() fitted_model(var_to_tsdata(A, V, m, N, mtrunc, decay), p, regmode);
        if isempty(channels)
            F = pairs_gc(fit, n, resolution{:});
        else
            F = link_gc(fit, n, channels{:}, resolution{:});
        end
        draws(replicate, :) = F(:);
    end
end
