// Built with -fno-exceptions. It ends through the failure handler, with success if every check held.

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vargc.hpp>
#include <vargc/analyses.hpp>
#include <vector>

namespace {

void require(bool holds, const char* what) {
    if (!holds) {
        std::fprintf(stderr, "FAILED %s\n", what);
        std::_Exit(EXIT_FAILURE);
    }
}

bool says(const std::string& message, const char* words) { return message.find(words) != std::string::npos; }

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): it is built without exceptions
    using namespace vargc;
    const Array<double> samples = Model(2, 1, {0.2, 0, 0.4, 0}, {0.8, 0, 0, 1}).simulate(2000);
    const auto model = Model::fit(Series(samples), Options().order(1).progress([](double /*done*/) { return true; }));
    require(model.measure(Measure::gc)(0, 1) > 0.1, "the classes work");

    const auto tests = analyses::granger_test(samples).order(1).try_run();
    require(tests.error() == nullptr && tests.p_value(0, 1) < 1e-9, "an analysis works");
    const std::vector<double> flat(200, 1.0);
    const auto fit = analyses::var_fit(Trial::interleaved(flat, 2)).try_run();
    require(fit.error() != nullptr && fit.error()->status() == Status::constant_channel, "its failure is a value");
    const auto later = analyses::granger(fit).try_run();
    require(later.error() != nullptr && later.error()->status() == Status::constant_channel, "and is passed on");

    Monitor monitor;
    require(monitor.open(2, 10, Measure::gc, Options().order(2)) == Status::too_few_samples, "a monitor is refused");
    require(monitor.open(2, 500, Measure::gc, Options().order(-1).fs(100)) == Status::invalid_argument &&
                says(monitor.message(), "order"),
            "a refused setting waits for the call");

    failure_handler = [](const std::exception& failure) {
        require(says(failure.what(), "constant"), "the handler gets the cause");
        std::_Exit(EXIT_SUCCESS);
    };
    static_cast<void>(Model::fit(Series(Trial::interleaved(flat, 2))));
    return EXIT_FAILURE;
}
