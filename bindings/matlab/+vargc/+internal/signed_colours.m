function colours = signed_colours()
    % SIGNED_COLOURS A colour map from blue through white to orange, for limits that are even about 0.
    colours = interp1([0; 0.5; 1], [0, 114, 178; 250, 250, 250; 213, 94, 0] / 255, linspace(0, 1, 256));
end
