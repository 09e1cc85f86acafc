// A live monitor of all links. It changes, also when it is read, so one thread uses it at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "detail/buffers.hpp"
#include "detail/handle.hpp"
#include "options.hpp"
#include "query.hpp"
#include "trial.hpp"

namespace vargc {

/// GC between all channels of a live signal, in time or in bands, with p-values.
///
/// Its calls return a status in place of throwing, and `message()` then gives the cause. Once it is open, a call that
/// succeeds allocates nothing, takes no lock and starts no thread.
class Monitor : public detail::Handle<vargc_monitor, vargc_monitor_free> {
    using Out = detail::Output<double>;

public:
    /// One that is still to be opened.
    Monitor() = default;

    /// Opens it, and throws if that fails.
    Monitor(std::size_t channels, std::size_t window, const Query& query, const Options& options) {
        if (const Status status = open(channels, window, query, options); status != Status::ok) {
            detail::raise(Error(status, message()));
        }
    }

    /// Follows the last `window` frames; for a forgetting time in its place, give 0. The query is Measure::gc, with
    /// bands or without. Options: order, which must be given; fs, forgetting_time, mains, memory, rail.
    [[nodiscard]] Status open(std::size_t channels, std::size_t window, const Query& query, const Options& options) {
        if (const Error* failure = options.failure()) {
            return note(failure->status(), failure->what());
        }
        bands_ = 0;
        const Status status = note(create(
            [&](vargc_monitor** out) { return vargc_monitor_new(channels, window, query.get(), options.get(), out); }));
        states_.assign(status == Status::ok ? channels : 0, 0);
        return status == Status::ok ? note(vargc_monitor_size(get(), nullptr, &bands_)) : status;
    }

    /// Takes a block of frames. No sample is an error: NaN in every channel is a gap, and in some of them a fault.
    [[nodiscard]] Status push(const Trial& block) {
        if (get() != nullptr && block.channels() != channels()) {
            return note(Status::invalid_argument,
                        "the block and the monitor differ in their number of channels; check which axis is time");
        }
        return note(vargc_monitor_push(get(), &block.raw(), block.precision()));
    }

    /// Writes the values and their p-values, each of `size()` numbers; `nullptr` leaves out the p-values. Links
    /// without a result are NaN: the diagonal, those of a channel that is not good, and all while frames are too few.
    [[nodiscard]] Status read(const Out& values, const Out& p_values = nullptr) {
        const bool differ = p_values.data() != nullptr && p_values.size() != size();
        const std::size_t length = differ ? p_values.size() : values.size();
        const Status status = note(vargc_monitor_read(get(), values.data(), p_values.data(), length, &frames_));
        return status == Status::ok ? note(vargc_monitor_states(get(), states_.data(), states_.size())) : status;
    }

    /// Leaves a channel out, or lets it in again. It is back when its masked samples have left the window.
    [[nodiscard]] Status mask(std::size_t channel, bool is_masked = true) {
        return note(vargc_monitor_mask(get(), channel, is_masked ? 1 : 0));
    }

    /// Says that the next frame does not follow the last, and how many were lost between them: 0 if unknown.
    [[nodiscard]] Status gap(std::uint64_t frames = 0) { return note(vargc_monitor_gap(get(), frames)); }

    /// Forgets every frame and every fault. Masks stay.
    [[nodiscard]] Status reset() { return note(vargc_monitor_reset(get())); }

    /// Whether the last reading used this channel, or why not. One that does not exist counts as masked.
    [[nodiscard]] ChannelState state(std::size_t channel) const noexcept {
        return channel < channels() ? static_cast<ChannelState>(states_[channel]) : ChannelState::masked;
    }

    /// The number of frames that the last reading rests on.
    [[nodiscard]] std::size_t frames() const noexcept { return frames_; }

    [[nodiscard]] std::size_t channels() const noexcept { return states_.size(); }
    [[nodiscard]] std::size_t bands() const noexcept { return bands_; }

    /// How many numbers a reading has, and where one link stands among them.
    [[nodiscard]] std::size_t size() const noexcept { return channels() * channels() * bands_; }
    [[nodiscard]] std::size_t index(std::size_t target, std::size_t source, std::size_t band = 0) const noexcept {
        return target + channels() * (source + channels() * band);
    }

    /// The cause and the cure of the last failure.
    [[nodiscard]] const std::string& message() const noexcept { return message_; }

private:
    Status note(vargc_status status) {
        return status == VARGC_STATUS_OK ? Status::ok : note(static_cast<Status>(status), vargc_error_message());
    }

    Status note(Status status, const char* message) {
        message_ = message;
        return status;
    }

    std::vector<std::int32_t> states_;
    std::size_t bands_ = 0;
    std::size_t frames_ = 0;
    std::string message_;
};

}  // namespace vargc
