// Carries a lambda across the C ABI, and its exceptions around it.
#pragma once

#include <cstdint>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <type_traits>
#include <utility>

#include "../error.hpp"

namespace vargc::detail {

class Progress {
public:
    Progress() = default;
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    virtual ~Progress() = default;

    /// The vargc_progress whose user data is a Progress. An exception cancels the call, and is kept.
    static std::int32_t relay(double fraction, void* user_data) noexcept {
        auto& self = *static_cast<Progress*>(user_data);
#ifdef VARGC_DETAIL_HAS_EXCEPTIONS
        try {
            return self.go_on(fraction) ? 0 : 1;
        } catch (...) {
            const std::lock_guard<std::mutex> lock(self.mutex_);
            self.thrown_.emplace(std::this_thread::get_id(), std::current_exception());
            return 1;
        }
#else
        return self.go_on(fraction) ? 0 : 1;
#endif
    }

    /// Throws what the callback threw on this thread, if anything.
    void rethrow() {
        const std::lock_guard<std::mutex> lock(mutex_);
        if (const auto entry = thrown_.extract(std::this_thread::get_id())) {
            std::rethrow_exception(entry.mapped());
        }
    }

private:
    virtual bool go_on(double fraction) = 0;

    // Threads may share one set of options, and each must get its own exception.
    std::mutex mutex_;
    std::map<std::thread::id, std::exception_ptr> thrown_;
};

template <class Callback>
class ProgressCallback final : public Progress {
public:
    explicit ProgressCallback(Callback callback) : callback_(std::move(callback)) {}

private:
    bool go_on(double fraction) override {
        using Result = std::invoke_result_t<Callback&, double>;
        if constexpr (std::is_void_v<Result>) {
            callback_(fraction);
            return true;
        } else {
            // In C a return of 0 means "go on", so an integer would be read the wrong way round.
            static_assert(std::is_same_v<Result, bool>, "a progress callback returns nothing, or true to go on");
            return callback_(fraction);
        }
    }

    Callback callback_;
};

}  // namespace vargc::detail
