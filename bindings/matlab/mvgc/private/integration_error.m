function gap = integration_error(model, fres)
    % How far the mean log determinant of the spectrum, on this grid, is from that of the covariance. The
    % covariance cancels, since log det S = log det V + 2 log |det H|.
    H = library('var_transfer', model, frequency_grid(fres));
    gains = arrayfun(@(k) log(abs(det(H(:, :, k)))), 1:size(H, 3));
    gap = abs(2 * band_integral(gains, 0, 1));
end
