function [inside, steps] = boundary(holds, inside, outside)
    % Bisects between a number for which a condition holds and one for which it does not.
    steps = 60;
    for step = 1:steps
        middle = (inside + outside) / 2;
        if holds(middle)
            inside = middle;
        else
            outside = middle;
        end
    end
end
