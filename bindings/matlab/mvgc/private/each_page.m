function pages = each_page(operation, pages)
    % Replaces every square matrix along the third dimension by operation(matrix).
    for page = 1:size(pages, 3)
        pages(:, :, page) = operation(pages(:, :, page));
    end
end
