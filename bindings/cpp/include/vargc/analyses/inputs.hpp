// The inputs that have a type of their own.
#pragma once

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include "argument.hpp"

namespace vargc::analyses {

/// One trial, a list of them, an Array of [channel, sample, trial], or the samples or the fit from an analysis.
struct Samples : Argument {
    Samples(const Trial& trial) : Argument(trial) {}
    Samples(std::initializer_list<Trial> trials) : Argument(std::vector<Trial>(trials)) {}
    Samples(const std::vector<Trial>& trials) : Argument(trials) {}
    Samples(const Array<double>& samples) : Argument(samples) { set_channel_axis(0); }
    Samples(const Value& samples) : Argument(samples) {}
    Samples(const Result& fit) : Argument(fit) {}
};

/// A model or a stream, as another analysis gave it.
struct Made : Argument {
    Made(const Value& value) : Argument(value) {}
    Made(const Result& result) : Argument(result) {}
};

/// One channel or several, by number or by name.
struct Channels : Argument {
    Channels() = default;
    Channels(std::initializer_list<Place> channels) : Argument(std::vector<Place>(channels)) {}

    template <class One, std::enable_if_t<std::is_convertible_v<One, Place>, int> = 0>
    Channels(One channel) : Argument(Place(std::move(channel))) {}

    template <class Each>
    Channels(const std::vector<Each>& channels) : Argument(std::vector<Place>(channels.begin(), channels.end())) {}
};

/// Rows of two, as in `{{source, target}, {source, target}}` or `{{first, last}}`.
struct Pairs : Argument {
    Pairs(std::initializer_list<std::pair<Place, Place>> rows) : Argument(table(rows)) {}

    template <class Each>
    Pairs(const std::vector<std::pair<Each, Each>>& rows) : Argument(table(rows)) {}

private:
    template <class Rows>
    static Argument table(const Rows& rows) {
        std::vector<Place> firsts;
        std::vector<Place> seconds;
        for (const auto& [first, second] : rows) {
            firsts.emplace_back(first);
            seconds.emplace_back(second);
        }
        firsts.insert(firsts.end(), seconds.begin(), seconds.end());
        std::vector<double> numbers;
        std::vector<std::string> names;
        for (const Place& place : firsts) {
            place.is_named ? names.push_back(place.name) : numbers.push_back(static_cast<double>(place.number));
        }
        // A mixture of names and numbers does not fill the shape, and is refused for that.
        const std::vector<std::size_t> shape{seconds.size(), 2};
        return names.empty() ? Argument(numbers, shape) : Argument(names, shape);
    }
};

/// A preset such as Band::alpha or its name, two edges, or a name and two edges.
struct OneBand : Argument {
    OneBand(Band preset) : Argument(preset) {}
    OneBand(const char* preset) : Argument(preset) {}
    OneBand(double low, double high) : Argument({low, high}) {}
    OneBand(const std::string& name, double low, double high) { add(name, Argument({low, high})); }
};

}  // namespace vargc::analyses
