#include <vargc.hpp>
#include <vector>

#include "harness.hpp"

TEST(a_monitor_reads_into_the_callers_buffers) {
    using namespace vargc;
    const Array<double> samples = Model(2, 1, {0.2, 0, 0.4, 0}, {0.8, 0, 0, 1}).simulate(6000);
    const std::vector<float> singles(samples.begin(), samples.end());
    Monitor monitor(2, 0, Query(Measure::gc).bands({{0, 0.2}, {0.2, 0.5}}), Options().order(1).forgetting_time(1000));
    std::vector<double> values(monitor.size());
    std::vector<double> p_values(monitor.size());
    CHECK(monitor.push(Trial::interleaved(singles, 2)) == Status::ok);
    CHECK(monitor.read(values, p_values) == Status::ok && monitor.frames() == 5000 && monitor.bands() == 2);
    CHECK(harness::near(values[monitor.index(0, 1, 1)], std::log(1.2), 0.05));
    CHECK(p_values[monitor.index(0, 1)] < 1e-20 && p_values[monitor.index(1, 0)] > 1e-3);

    CHECK(monitor.mask(1) == Status::ok && monitor.read(values) == Status::ok);
    CHECK(monitor.state(0) == ChannelState::good && monitor.state(1) == ChannelState::masked);
    CHECK(std::isnan(values[monitor.index(0, 1)]));
    CHECK(monitor.reset() == Status::ok && monitor.read(values) == Status::ok && monitor.frames() == 0);
}

TEST(a_monitor_reports_failures_as_statuses) {
    using namespace vargc;
    REFUSES(invalid_argument, "set order", Monitor(2, 500, Measure::gc, Options()));
    REFUSES(unsupported, "its own preparation", Monitor(2, 500, Measure::gc, Options().order(1).detrend(1)));
    REFUSES(unsupported, "its own preparation", Monitor(2, 500, Measure::gc, Options().order(1).ridge(0.1)));
    Monitor monitor;
    std::vector<double> values(4);
    std::vector<double> few(3);
    CHECK(monitor.read(values) == Status::null_pointer);
    CHECK(monitor.open(2, 500, Measure::gc, Options().order(1).rail(100).memory(20)) == Status::ok);
    CHECK(monitor.push(Trial::interleaved(few, 3)) == Status::invalid_argument);
    CHECK(monitor.read(values, few) == Status::buffer_length && monitor.read(few, values) == Status::buffer_length);
    CHECK(monitor.mask(2) == Status::invalid_argument && harness::contains(monitor.message(), "out of range"));
}
