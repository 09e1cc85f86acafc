function [S, freqs, window, shared, count] = tsdata_to_cpsd(X, varargin)
    % TSDATA_TO_CPSD  Estimate the cross-spectrum, as [channel, channel, frequency].
    %   MVGC1: S = tsdata_to_cpsd(X, fres, method, window, noverlap, nw, ntapers), by 'WELCH' (the
    %   default) or 'MT', multitaper. window is 2 fres samples or the whole trial, noverlap half of
    %   it, the time-half-bandwidth nw 3, and ntapers 2 nw - 1. Welch's estimate is halved at 0 and
    %   at Nyquist.
    %
    %   MVGC2: [S, freqs, window, noverlap, count] = tsdata_to_cpsd(X, fs, window, overlap, fres,
    %   power), by Welch's method with no mean removed. window is 128 samples, or minus the count of
    %   windows. overlap is a share, 0.5, or minus a number of samples. fres is 1024. With power
    %   true, S is [frequency, channel].
    %
    %   vargc_mvgc_release says which form it is where the arguments do not. Welch's window is
    %   Hamming's.
    %
    %   Example:
    %     S = tsdata_to_cpsd(randn(3, 500, 4), 64, 'MT');
    [second, third] = with_defaults(varargin(1:min(2, end)), [], []);
    if isnumeric(third) && (nargout > 1 || isempty(second) || ~isempty(third) || follows('2', '2021'))
        [S, freqs, window, shared, count] = second_release(X, varargin);
    else
        S = first_release(X, varargin);
    end
end

function S = first_release(X, given)
    [fres, method, window, shared, bandwidth, tapers] = with_defaults(given, [], 'WELCH', [], [], 3, []);
    window = with_defaults({window}, min(size(X, 2), 2 * floor(fres)));
    shared = with_defaults({shared}, round(window / 2));
    if strcmpi(method, 'MT')
        tapers = with_defaults({tapers}, floor(2 * bandwidth - 1));
        options = {'estimator', 'multitaper', 'bandwidth', bandwidth, 'tapers', tapers};
        S = averaged_periodograms(X, fres, window, shared, options);
    else
        require(strcmpi(method, 'WELCH'), 'the method must be ''WELCH'' or ''MT''');
        S = averaged_periodograms(X, fres, window, shared, {'estimator', 'welch'});
        S(:, :, [1 end]) = S(:, :, [1 end]) / 2;
    end
end

function [S, freqs, window, shared, count] = second_release(X, given)
    m = size(X, 2);
    [fs, window, overlap, fres, only_power] = with_defaults(given, 2 * pi, min(128, m), 0.5, 1024, false);
    require(overlap < 1, 'the overlap must be a share below 1, or minus a number of samples');
    if window < 0
        % The windows after the first each add what they do not share.
        later = -window - 1;
        window = floor((m + later * max(-overlap, 0)) / (1 + later * (1 - max(overlap, 0))));
    end
    shared = round(max(overlap * window, 0) + max(-overlap, 0));
    count = floor((m - shared) / (window - shared));
    S = averaged_periodograms(X, fres, window, shared, {'estimator', 'welch', 'demean', 'none'});
    freqs = sfreqs(fres, fs);
    if only_power
        S = cpsd2apsd(S);
    end
end
