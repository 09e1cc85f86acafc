// What to measure.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "array.hpp"
#include "choices.hpp"
#include "detail/buffers.hpp"
#include "detail/handle.hpp"
#include "detail/integers.hpp"
#include "detail/texts.hpp"

namespace vargc {

/// A measure, the channels it concerns and the domain. By default: all pairs, given the rest, in time.
class Query : public detail::Handle<vargc_query, vargc_query_free> {
    using Channels = detail::Channels;

public:
    /// Not explicit, so that a Measure alone serves as a query.
    Query(Measure measure) : measure_(measure) {
        detail::check(create([&](vargc_query** out) { return vargc_query_new(detail::number(measure), out); }));
    }

    /// One group of sources and one of targets, in place of all pairs.
    VARGC_DETAIL_SETTER(Query, link, (const Channels& sources, const Channels& targets),
                        detail::check(vargc_query_set_link(get(), sources.data(), sources.size(), targets.data(),
                                                           targets.size())))

    /// A list of links, from each source to the target at the same place. A single source or target is a seed, and
    /// pairs with all of the other side. The result is (link, 0, frequency or band).
    VARGC_DETAIL_SETTER(Query, pairs, (const Channels& sources, const Channels& targets), put_pairs(sources, targets))

    /// All pairs of groups, as in `groups({{0, 1}, {2, 3}})`. The names are for messages.
    VARGC_DETAIL_SETTER(Query, groups, (const detail::Groups& list, const std::vector<std::string>& names = {}),
                        put_groups(list, names))

    /// Reduces each group to its leading principal components, whose number or share is `amount`. It needs a Series.
    VARGC_DETAIL_SETTER(Query, components, (Reduction rule, double amount = 0),
                        detail::check(vargc_query_set_components(get(), detail::number(rule), amount)))

    /// The measure of the time-reversed process, or a net value.
    VARGC_DETAIL_SETTER(Query, direction, (Direction which),
                        detail::check(vargc_query_set_direction(get(), detail::number(which))))

    /// Conditions on these channels alone; `given({})` is the pairwise measure.
    VARGC_DETAIL_SETTER(Query, given, (const Channels& channels),
                        detail::check(vargc_query_set_given(get(), channels.data(), channels.size())))

    /// The spectrum at these frequencies, in the unit of the sampling rate.
    VARGC_DETAIL_SETTER(Query, frequencies, (const detail::Input<double>& values),
                        leave_time(vargc_query_set_frequencies(get(), values.data(), values.size())))

    /// A value per band, as in `bands({Band::lf, {0.2, 0.3}})`.
    VARGC_DETAIL_SETTER(Query, bands, (const std::vector<BandEdges>& list, Summary summary = Summary::mean),
                        put_bands(list, summary))

    /// Whether the bands are in hertz, and so need a sampling rate. By default they are if one is a preset.
    VARGC_DETAIL_SETTER(Query, hertz, (bool on = true), detail::check(vargc_query_set_hertz(get(), detail::number(on))))

    /// All channels, so that each may depend at lag 0 on those before it.
    VARGC_DETAIL_SETTER(Query, zero_lag_order, (const Channels& channels),
                        detail::check(vargc_query_set_zero_lag_order(get(), channels.data(), channels.size())))

    VARGC_DETAIL_SETTER(Query, scale, (Scale which), detail::check(vargc_query_set_scale(get(), detail::number(which))))
    VARGC_DETAIL_SETTER(Query, solver, (Solver which),
                        detail::check(vargc_query_set_solver(get(), detail::number(which))))

    /// The lags of the masked and GLS solvers.
    VARGC_DETAIL_SETTER(Query, lags, (std::size_t count), detail::check(vargc_query_set_lags(get(), count)))

    /// For Measure::cut, the couplings to cut as [target, source, lag] from lag 0.
    VARGC_DETAIL_SETTER(Query, cut, (const detail::Input<std::uint8_t>& marks),
                        detail::check(vargc_query_set_cut(get(), marks.data(), marks.size())))

    /// The extents [target, source, frequency or band] of the result for this many channels.
    [[nodiscard]] Shape shape(std::size_t channels) const {
        std::array<std::size_t, 3> extents{};
        detail::check(vargc_query_shape(get(), channels, extents.data(), extents.size()));
        return Shape(extents[0], extents[1], extents[2]);
    }

    /// Whether the result has flags, as the spectra and bands of the Granger measures do.
    [[nodiscard]] bool has_flags() const noexcept { return !in_time_ && has_property(measure_, Property::granger); }

private:
    void leave_time(vargc_status status) {
        detail::check(status);
        in_time_ = false;
    }

    void put_bands(const std::vector<BandEdges>& list, Summary summary) {
        std::vector<double> edges;
        for (const BandEdges& band : list) {
            edges.insert(edges.end(), {band.low, band.high});
        }
        leave_time(vargc_query_set_bands(get(), edges.data(), list.size(), detail::number(summary)));
    }

    void put_pairs(const Channels& sources, const Channels& targets) {
        const std::size_t count = sources.size() == 1 ? targets.size() : sources.size();
        if (targets.size() != count && targets.size() != 1) {
            detail::refuse("there are " + std::to_string(sources.size()) + " sources and " +
                           std::to_string(targets.size()) + " targets; give as many of each, or a single seed");
        }
        const auto listed = [count](const Channels& side) {
            return side.size() == 1 ? std::vector<std::size_t>(count, *side.data())
                                    : std::vector<std::size_t>(side.data(), side.data() + count);
        };
        detail::check(vargc_query_set_pairs(get(), listed(sources).data(), listed(targets).data(), count));
    }

    void put_groups(const detail::Groups& list, const std::vector<std::string>& names) {
        const std::size_t count = list.sizes().size();
        if (!names.empty() && names.size() != count) {
            detail::refuse("there are " + std::to_string(count) + " groups and " + std::to_string(names.size()) +
                           " names; name every group, or none");
        }
        detail::check(vargc_query_set_groups(get(), list.channels().data(), list.channels().size(), list.sizes().data(),
                                             names.empty() ? nullptr : detail::texts(names).data(), count));
    }

    Measure measure_;
    bool in_time_ = true;
};

}  // namespace vargc
