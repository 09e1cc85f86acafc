function pattern = both_tests_mark()
    % Code that reads the field FT or LR of the p-values of var_to_pwcgc or var_to_mvgc.
    pattern = '(\w+)\s*\]\s*=\s*var_to_(?:pwcgc|mvgc)\s*\([\s\S]*?(?<![\w.])\1\.(?:FT|LR)(?!\w)';
end
