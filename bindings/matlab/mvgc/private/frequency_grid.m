function freqs = frequency_grid(fres)
    % MVGC's frequencies, in cycles per sample.
    require(~isempty(fres), 'give the frequency resolution, fres');
    require_result(fres);
    freqs = sfreqs(fres, 1);
end
