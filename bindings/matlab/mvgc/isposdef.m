function yes = isposdef(V)
    % ISPOSDEF  Whether a matrix is positive definite. Only its upper triangle is read.
    %
    %   Example:
    %     yes = isposdef([2 1; 1 2]);
    yes = ~is_failure(V) && ~isbad(triu(V));
    if yes
        [~, failed] = chol(V);
        yes = ~failed;
    end
end
