function yes = has_no_answer(failure)
    % Whether an error comes from the data or the model, and not from a mistake in the call.
    causes = {'not_finite', 'too_few_samples', 'constant_channel', 'collinear', 'deterministic', ...
              'not_positive_definite', 'unstable', 'no_convergence'};
    yes = any(strcmp(failure.identifier, strcat('vargc:', causes)));
end
