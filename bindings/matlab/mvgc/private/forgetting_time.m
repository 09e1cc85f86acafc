function samples = forgetting_time(radius, V, p)
    % How long MVGC2 lets a simulation settle: until a start as large as the noise is lost in rounding.
    % Its rule depends on the units, so the start is taken as at least sqrt(eps).
    start = max(norm(V), sqrt(eps));
    samples = max(p, ceil(log(eps / start) / log(radius)));
end
