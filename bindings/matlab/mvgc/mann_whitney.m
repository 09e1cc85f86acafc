function [z, U] = mann_whitney(first, second)
    % MANN_WHITNEY  The Mann-Whitney test of whether the second sample tends to be the larger.
    %   [z, U] = mann_whitney(first, second) gives U, the number of pairs in which it is, and its
    %   z-score. A tie counts a half. MVGC counts it as none, and so finds equal samples different.
    %
    %   Example:
    %     z = mann_whitney(randn(50, 1), 1 + randn(60, 1));
    [z, U] = mann_whitney_group({first}, {second});
end
