function I = information(second_moments, links, count)
    % The library's mutual information, from a covariance or, by frequency, from a cross-spectrum. With
    % a cell array of options for links, it is for all pairs. Otherwise links(n) gives a row
    % {result, x, y} or {result, x, y, given} for each link, and the links of each of count results add up.
    [n, ~, pages] = size(second_moments);
    if iscell(links)
        I = or_nan(@() of_link(model_of(second_moments), pages, links), [n, n, pages]);
    else
        I = or_nan(@() summed(model_of(second_moments), pages, n, links(n), count), [count, pages]);
    end
end

function model = model_of(second_moments)
    if size(second_moments, 3) > 1
        model = as_factorised(second_moments);
    else
        require_result(second_moments);
        model = as_model(zeros([size(second_moments), 0]), second_moments);
    end
end

function I = summed(model, pages, n, links, count)
    I = zeros(count, pages);
    for link = links'
        options = as_link(n, link{2:3});
        if numel(link) > 3
            options = [options, {'given', link{4}}]; %#ok<AGROW>
        end
        I(link{1}, :) = I(link{1}, :) + reshape(of_link(model, pages, options), 1, []);
    end
end

function I = of_link(model, pages, options)
    resolution = repmat({pages - 1}, 1, pages > 1);
    I = measured(model, [options, {'measure', 'mutual_information'}], resolution{:});
end
