function H = var2trfun(A, fres)
    % VAR2TRFUN  The transfer function of VAR coefficients, at the frequencies of sfreqs.
    %
    %   Example:
    %     H = var2trfun([0.5 0; 0.4 0.3], 128);
    H = var2itrfun(A, fres);
    if ~isbad(H)
        H = each_page(@inv, H);
    end
end
