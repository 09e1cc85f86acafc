% VARGC Granger causality with instantaneous effects, in time and frequency.
%   Samples are channels x time x trials, or a cell array of trials. Results are
%   target x source. Call each function as vargc.NAME, and read help vargc.NAME.
%
% Everyday analyses
%   granger_study           - A whole study, from its recordings to one table.
%   granger_test            - Test GC against zero, in time or in frequency, with no surrogates.
%   granger_pairs           - Any measure from a separate fit of each pair of channels, with its tests.
%   var_fit                 - Fit a vector autoregressive model to a recording.
%   var_order               - Information criteria for every model order up to a limit.
%   granger                 - Granger causality of a model, in time.
%   granger_spectrum        - Any measure of a model at given frequencies.
%   granger_bands           - Any measure of a model over frequency bands.
%   granger_regions         - A Granger measure between all pairs of groups of channels.
%   granger_track           - Any measure, sample by sample.
%   granger_windows         - Any measure over sliding windows.
%   granger_local           - Granger causality at each sample.
%   var_zero_lag            - Estimate which way the links within a sample point.
%   granger_range           - The range of a measure over zero-lag orders.
%   granger_surrogate       - Test any measure against surrogates or block permutations.
%   granger_bootstrap       - Confidence intervals for any measure, by the residual bootstrap.
%   granger_compare         - Test whether a measure differs between two conditions of one subject.
%   compare_paired          - Compare two conditions or measures across subjects.
%   compare_unpaired        - Compare two groups of different subjects.
%   compare_clusters        - Compare spectra across subjects by cluster-based permutation.
%   var_diagnose            - Check a model against a recording.
%   adjust_p                - Adjust p-values for multiple tests.
%
% Plots
%   plot_clusters           - Draw one link's t over frequency, or frequency and time, with its significant clusters.
%   plot_cohort             - Draw one link's spectra in a cohort, as their median and the band between the quartiles.
%   plot_flow               - Draw the total outflow and inflow of each channel.
%   plot_local              - Draw local GC over time, with its bounds.
%   plot_matrix             - Draw a measure for all pairs, with marks on the significant ones.
%   plot_order              - Draw the information criteria against the model order.
%   plot_spectra            - Draw the grid of spectra between channels, with a row per target.
%   plot_study              - Draw a study as conditions by measures, with a test between conditions.
%   plot_track              - Draw one link over time and frequency, and mark what is significant.
%
% Model tools
%   ss_fit                  - Fit a state-space model by canonical-correlation subspace identification.
%   ss_order                - Choose the size of a state-space model's state.
%   spectral_fit            - A non-parametric model of a recording.
%   series_cross_spectrum   - The cross-spectrum of a recording, with no model.
%   band_edges              - The edges of named frequency bands.
%   granger_cohort          - Any measure for many recordings in one call.
%   granger_local_map       - Local GC from one source to many targets, each from its own fit.
%   granger_local_test      - Test local GC against surrogates.
%   var_residuals           - What a model fails to predict of a recording.
%   var_fitted              - What a model predicts of a recording, one step ahead.
%   var_forecast            - Continue a recording past its end.
%   var_vcov                - The coefficients of a least-squares fit, with their covariance.
%   var_model               - A model from given coefficients.
%   var_from_autocov        - The model that has given autocovariances.
%   var_from_extended       - A model from one with zero-lag effects.
%   var_reverse             - The model of the same process with time running backward.
%   ss_model                - A state-space model in innovations form, from given matrices.
%   ss_from_var             - The same process as a state-space model.
%   spectral_model          - A non-parametric model from a given cross-spectrum.
%   var_example             - The models that the papers simulate, to try things on.
%   var_simulate            - Draw Gaussian samples from a stable model.
%   var_filter              - Drive a model with given innovations.
%   var_radius              - The spectral radius of a model.
%   var_check_stable        - Raise an error if a model is unstable.
%   var_loglik              - The Gaussian log likelihood of a fit.
%   var_autocov             - The autocovariances of a stable model.
%   var_transfer            - The transfer function of a model.
%   var_cross_spectrum      - The cross-spectrum of a model.
%   var_extended            - The form of a model that has zero-lag effects and independent noises.
%   var_masked_fit          - Refit a model with some couplings cut.
%   series_prepare          - A recording as a fit sees it.
%   series_surrogate        - One surrogate of a recording, with the coupling between channels destroyed.
%   series_autocov          - The sample autocovariances of a recording.
%   var_stream              - Hold the latest samples of a live signal, to fit at any time.
%   local_stream            - Local GC of a live signal under a fixed model.
%   stream_push             - Give a stream the next samples.
%   stream_model            - Fit the current window of a stream.
%   stream_reset            - Make a stream of local GC forget the past.
%
% About the library
%   Stream                  - A live signal, from vargc.var_stream or vargc.local_stream.
%   last_warnings           - The warnings of the latest call, with their numbers.
%   options                 - The name-value options that vargc's functions share.
%   version                 - The version of the library.
%
% For comparisons with MVGC
%   sampled_band            - Summarise a sampled spectrum over bands.
%   shortest_model          - The model behind a long sequence of autocovariances.
%   f_distribution          - The F and chi-squared distributions.
%   gc_distribution         - The sampling distribution of an estimate of GC.
%   empirical_distribution  - The distribution of surrogate or bootstrap draws.
%   order_table             - Order criteria on MVGC's scales.
%   refit_test              - Test GC by a separate fit without the sources, as MVGC does.
%   sample_moments          - How far samples, such as residuals, are from white and from Gaussian.
%   score_residuals         - Whiteness, R-squared and consistency in MVGC's conventions.
%   innovations_form        - The steady Kalman filter of a state-space model with two noises.
%   subspace_fit            - Subspace identification with its workings, as in MVGC2.
%   stationarity_test       - Test each channel for a unit root, or for stationarity.
