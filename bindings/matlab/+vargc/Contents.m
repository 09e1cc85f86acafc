% VARGC Granger causality with instantaneous effects, in time and frequency.
%   Samples are channels x time x trials, or a cell array of trials. Results are
%   target x source. Call each function as vargc.NAME, and read help vargc.NAME.
%
% Models
%   var_fit                 - Fit a model to a recording.
%   var_order               - Information criteria for every order.
%   var_diagnose            - Check a model against a recording.
%   var_residuals           - What a model fails to predict.
%   var_fitted              - What it predicts.
%   var_forecast            - Continue a recording.
%   var_vcov                - The covariance of the coefficients.
%   var_loglik              - The log likelihood of a fit.
%   var_radius              - The spectral radius.
%   var_check_stable        - Raise an error if a model is unstable.
%   var_model               - A model from coefficients.
%   var_from_autocov        - A model from autocovariances.
%   var_from_extended       - A model from one with zero-lag effects.
%   var_extended            - The form of a model with zero-lag effects.
%   var_reverse             - The same process with time running backward.
%   var_masked_fit          - Refit a model with couplings cut.
%   var_autocov             - A model's autocovariances.
%   var_transfer            - Its transfer function.
%   var_cross_spectrum      - Its cross-spectrum.
%   var_simulate            - Draw samples from it.
%   var_filter              - Drive it with given innovations.
%   var_example             - The models that the papers simulate.
%
% State-space and non-parametric models, which the var_ functions and the measures also take
%   ss_fit                  - Fit a state-space model.
%   ss_order                - Choose the size of its state.
%   ss_model                - One from matrices.
%   ss_from_var             - One from a VAR.
%   spectral_fit            - A model that is a recording's cross-spectrum.
%   spectral_model          - One from a given cross-spectrum.
%
% Samples
%   series_prepare          - A recording as a fit sees it.
%   series_autocov          - Sample autocovariances.
%   series_cross_spectrum   - A multitaper or Welch cross-spectrum.
%   series_surrogate        - One surrogate.
%   score_residuals         - Residual scores in MVGC's conventions.
%
% Measures
%   granger                 - In time.
%   granger_spectrum        - At frequencies; the PDC family too.
%   granger_bands           - Over bands.
%   granger_pairs           - From a fit of each pair, with tests.
%   granger_regions         - Between groups of channels.
%   granger_local           - At each sample.
%   granger_local_map       - The same from one source to many targets.
%   granger_windows         - Over sliding windows.
%   granger_cohort          - For many recordings.
%   band_edges              - The edges of named bands.
%   sampled_band            - Summarise a sampled spectrum over bands.
%
% Inference
%   granger_test            - Parametric tests, in time and in frequency.
%   granger_surrogate       - Surrogate and permutation tests.
%   granger_local_test      - The same for local GC.
%   granger_bootstrap       - Confidence intervals.
%   compare_paired          - Two conditions across subjects.
%   compare_unpaired        - Two groups of subjects.
%   compare_clusters        - Either, by clusters over frequency and time.
%   granger_compare         - Two conditions within one subject.
%   adjust_p                - Corrections for multiple tests.
%   f_distribution          - The F and chi-squared distributions.
%   gc_distribution         - The distribution of an estimate of GC.
%   empirical_distribution  - The distribution of draws.
%
% Live signals
%   var_stream              - Hold the latest samples.
%   local_stream            - Local GC under a fixed model.
%   stream_push             - Give a stream the next samples.
%   stream_model            - Fit the current window.
%   stream_reset            - Forget the past.
%   Stream                  - The class of both streams.
%
% Plots
%   plot_matrix             - All pairs, with significance marks.
%   plot_spectra            - The grid of spectra.
%   plot_local              - Local GC with its bounds.
%   plot_clusters           - Clusters over frequency and time.
%   plot_order              - The order criteria.
%
% About
%   options                 - The options that the functions share.
%   last_warnings           - The latest warnings, with their numbers.
%   version                 - The version of the library.
%
% MVGC's conventions
%   order_table             - Order criteria on MVGC's scales.
%   refit_test              - Test GC by a separate fit without the sources.
%   sample_moments          - Ljung-Box and Mardia statistics.
%   shortest_model          - The model behind a long sequence of autocovariances.
%   innovations_form        - The steady Kalman filter of a model with two noises.
%   subspace_fit            - Subspace identification with its workings.
