function A = var5_test()
    % VAR5_TEST  The coefficients of a VAR of 5 channels and order 3 (Baccala and Sameshima 2001).
    %   Channel 1 oscillates and drives 2, 3 and 4. Channels 4 and 5 drive each other.
    %
    %   Example:
    %     A = var5_test();
    A = zeros(5, 5, 3);
    A(1, 1, 1:2) = [0.95 * sqrt(2), -0.9025];
    A([2 4], 1, 2) = [0.5, -0.5];
    A(3, 1, 3) = -0.4;
    A(4:5, 4:5, 1) = [1 1; -1 1] * sqrt(2) / 4;
end
