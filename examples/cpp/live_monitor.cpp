// Watches six live channels whose baselines drift. After 30 s y starts to drive x, and along the way the other
// electrodes fail in turn and recover. The loop allocates nothing, and the program builds with -fno-exceptions too.
//
// The monitor needs to know nothing about the coupling. Local GC scores each frame under a model fitted beforehand
// to a coupled recording, so it can answer sooner.

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <string_view>
#include <vargc.hpp>
#include <vector>

namespace {

using vargc::Measure;
using vargc::Options;
using vargc::Status;
using vargc::Trial;

constexpr std::size_t x = 0;
constexpr std::size_t y = 1;
constexpr std::size_t channels = 6;
constexpr double rate = 100;  // Hz
constexpr std::size_t block_frames = 25;
constexpr std::size_t window_frames = 500;
constexpr std::size_t total_frames = 7000;
constexpr std::size_t onset = 3000;
constexpr std::size_t lost_block = 6000;

double seconds(std::size_t frames) { return static_cast<double>(frames) / rate; }

/// Interleaved frames of noise, in which x(t) = 0.2 x(t-1) + c y(t-1) + noise, with c = 0 before `start`.
std::vector<double> simulate(std::size_t frames, std::size_t start, int seed) {
    std::vector<double> signal(frames * channels);
    vargc::Model(1, 0, nullptr, {1}).simulate(signal.size(), 1, signal, Options().seed(seed));
    for (std::size_t frame = 1; frame < frames; ++frame) {
        const double* before = &signal[(frame - 1) * channels];
        signal[frame * channels + x] += 0.2 * before[x] + (frame >= start ? 0.5 : 0) * before[y];
    }
    return signal;
}

/// Stands in for a device, with its offsets and its faults.
std::vector<double> acquire() {
    std::vector<double> signal = simulate(total_frames, onset, 2);
    for (std::size_t frame = 0; frame < total_frames; ++frame) {
        const double time = seconds(frame);
        double* sample = &signal[frame * channels];
        for (std::size_t channel = 0; channel < channels; ++channel) {
            sample[channel] += 200 + 3 * std::sin(time / 10);
        }
        sample[2] = time > 8 && time < 10 ? std::numeric_limits<double>::quiet_NaN() : sample[2];
        sample[3] = time > 18 && time < 21 ? 202 : sample[3];
        sample[4] = time > 29 && time < 32 ? 5000 : sample[4];
        sample[5] = time > 42 && time < 46 ? sample[4] : sample[5];
    }
    return signal;
}

/// Says when a channel leaves the analysis, and when it is back.
void report_changes(const vargc::Monitor& monitor, std::array<vargc::ChannelState, channels>& known, double time) {
    for (std::size_t channel = 0; channel < channels; ++channel) {
        if (monitor.state(channel) != known.at(channel)) {
            known.at(channel) = monitor.state(channel);
            const std::string_view name = vargc::choice_name(known.at(channel));
            std::printf("channel %zu is %.*s at %.2f s\n", channel, static_cast<int>(name.size()), name.data(), time);
        }
    }
}

/// Says once that a detector has seen the coupling.
void announce(bool& has_seen, bool sees, const char* detector, double time) {
    if (sees && !has_seen) {
        has_seen = true;
        std::printf("%s sees the coupling at %.2f s\n", detector, time);
    }
}

/// Local GC of y -> x, on the first two channels. With a forgetting time it follows their baselines.
vargc::LocalStream calibrate() {
    const std::vector<double> coupled = simulate(5000, 0, 1);
    const vargc::Series series(Trial::strided(coupled.data(), 2, 5000, 1, channels));
    return {vargc::Model::fit(series, Options().order(1)), vargc::Query(Measure::gc).link({y}, {x}),
            Options().forgetting_time(200)};
}

int fail(const vargc::Monitor& monitor) {
    std::fprintf(stderr, "error: %s\n", monitor.message().c_str());
    return EXIT_FAILURE;
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): it also builds without exceptions, so it cannot catch them
    vargc::Monitor monitor;
    const auto bands = vargc::Query(Measure::gc).bands({{1, 20}, {20, 50}});
    if (monitor.open(channels, window_frames, bands, Options().fs(rate).order(2)) != Status::ok) {
        return fail(monitor);
    }
    vargc::LocalStream local = calibrate();
    const std::vector<double> signal = acquire();
    std::vector<double> values(monitor.size());
    std::vector<double> p_values(monitor.size());
    std::vector<double> local_values(block_frames);
    std::array<vargc::ChannelState, channels> states{};
    const std::size_t link = monitor.index(x, y);
    bool monitor_has_seen = false;
    bool local_has_seen = false;
    double evidence = 0;
    std::size_t blind_readings = 0;

    std::printf("the coupling starts at %.2f s\n", seconds(onset));
    for (std::size_t first = 0; first < total_frames; first += block_frames) {
        const double* block = &signal[first * channels];
        const double time = seconds(first + block_frames);
        const Status pushed = first == lost_block ? monitor.gap(block_frames)
                                                  : monitor.push(Trial::interleaved(block, channels, block_frames));
        if (pushed != Status::ok || monitor.read(values, p_values) != Status::ok) {
            return fail(monitor);
        }
        report_changes(monitor, states, time);
        if (first >= window_frames && std::isnan(p_values[link])) {
            ++blind_readings;
        }
        // The link is tested again and again, so the level of each test is strict.
        announce(monitor_has_seen, p_values[link] < 1e-6, "windowed GC", time);

        // Local GC is twice the log likelihood ratio of "coupled" to "uncoupled". Summing it, and starting afresh
        // whenever the sum falls below 0, is the CUSUM test of Page (1954). The comparison is false for NaN.
        local.push(Trial::strided(block, 2, block_frames, 1, channels), local_values);
        for (const double value : local_values) {
            evidence = evidence + value > 0 ? evidence + value : 0;
        }
        announce(local_has_seen, evidence > 25, "local GC", time);
    }
    std::printf("y -> x was missing from %zu readings, and its GC in the last is %.3f\n", blind_readings, values[link]);
    return EXIT_SUCCESS;
}
