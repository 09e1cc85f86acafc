// The checks of a model against a series.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "array.hpp"
#include "detail/fill.hpp"
#include "detail/handle.hpp"
#include "options.hpp"

namespace vargc {

struct TestResult {
    double statistic;
    double df;
    double p_value;
};

/// A sample that lies far from its prediction.
struct Outlier {
    std::size_t channel;
    /// Within its trial.
    std::size_t sample;
    std::size_t trial;
    /// The error in robust standard deviations, with its sign.
    double size;
};

/// What Model::diagnose found. vargc.h describes each figure under `vargc_report_field`.
class Report : public detail::Handle<vargc_report, vargc_report_free>, public Outcome {
public:
    /// The findings in words, each with what to do.
    [[nodiscard]] std::string text() const {
        const char* words = vargc_report_text(get());
        return words != nullptr ? words : "";
    }

    [[nodiscard]] double spectral_radius() const { return field(VARGC_REPORT_FIELD_SPECTRAL_RADIUS).value(); }
    [[nodiscard]] double condition() const { return field(VARGC_REPORT_FIELD_CONDITION).value(); }
    [[nodiscard]] double consistency() const { return field(VARGC_REPORT_FIELD_CONSISTENCY).value(); }
    [[nodiscard]] std::size_t lags() const { return static_cast<std::size_t>(field(VARGC_REPORT_FIELD_LAGS).value()); }
    /// NaN if the data are degenerate or too few.
    [[nodiscard]] double rank() const { return field(VARGC_REPORT_FIELD_RANK).value(); }

    // One per channel.
    [[nodiscard]] Array<double> r_squared() const { return field(VARGC_REPORT_FIELD_R_SQUARED); }
    [[nodiscard]] Array<double> adjusted_r_squared() const { return field(VARGC_REPORT_FIELD_ADJUSTED_R_SQUARED); }
    [[nodiscard]] Array<double> durbin_watson() const { return field(VARGC_REPORT_FIELD_DURBIN_WATSON); }
    [[nodiscard]] Array<double> durbin_watson_p() const { return field(VARGC_REPORT_FIELD_DURBIN_WATSON_P); }
    [[nodiscard]] Array<double> variance_p() const { return field(VARGC_REPORT_FIELD_VARIANCE_P); }
    [[nodiscard]] Array<double> drift() const { return field(VARGC_REPORT_FIELD_DRIFT); }

    // (channel, channel)
    [[nodiscard]] Array<double> zero_lag_correlation() const { return matrix(VARGC_REPORT_FIELD_ZERO_LAG_CORRELATION); }
    [[nodiscard]] Array<double> zero_lag_p() const { return matrix(VARGC_REPORT_FIELD_ZERO_LAG_P); }

    /// The test that the residuals are white.
    [[nodiscard]] TestResult portmanteau() const { return test(VARGC_REPORT_FIELD_PORTMANTEAU); }

    /// The test that they are uncorrelated at lag 0.
    [[nodiscard]] TestResult zero_lag() const { return test(VARGC_REPORT_FIELD_ZERO_LAG); }

    [[nodiscard]] std::vector<Outlier> outliers() const {
        const Array<double> channels = field(VARGC_REPORT_FIELD_OUTLIER_CHANNEL);
        const Array<double> samples = field(VARGC_REPORT_FIELD_OUTLIER_SAMPLE);
        const Array<double> trials = field(VARGC_REPORT_FIELD_OUTLIER_TRIAL);
        const Array<double> sizes = field(VARGC_REPORT_FIELD_OUTLIER_SIZE);
        std::vector<Outlier> all(sizes.size());
        for (std::size_t index = 0; index < all.size(); ++index) {
            all[index] = {static_cast<std::size_t>(channels[index]), static_cast<std::size_t>(samples[index]),
                          static_cast<std::size_t>(trials[index]), sizes[index]};
        }
        return all;
    }

private:
    friend class Model;

    Report(const vargc_model* model, const vargc_series* series, const Options& options) {
        const auto make = detail::with(vargc_model_diagnose, model, series, options.get());
        detail::record(*this, detail::check(create(make), options));
    }

    [[nodiscard]] Array<double> field(std::int32_t which, std::size_t rows = 1, std::size_t last_axis = 0) const {
        return detail::produce(Shape(rows), last_axis, {}, detail::with(vargc_report_get, get(), which));
    }

    [[nodiscard]] Array<double> matrix(std::int32_t which) const { return field(which, r_squared().size(), 1); }

    [[nodiscard]] TestResult test(std::int32_t which) const {
        const Array<double> values = field(which);
        return {values[0], values[1], values[2]};
    }
};

}  // namespace vargc
