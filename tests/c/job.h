// The whole job through the C ABI, on the toy model of Stramaglia et al. (2021):
// y is white with variance 1, and x(t) = 0.2 x(t-1) + 0.4 y(t-1) + noise of variance 0.8.
#ifndef VARGC_TESTS_JOB_H
#define VARGC_TESTS_JOB_H

#include <math.h>
#include <vargc.h>

enum { X, Y, CHANNELS, PAIRS = 4, Y_TO_X = 2, X_TO_Y = 1, SAMPLES = 2000, VALUES = CHANNELS * SAMPLES };

#define TOY_GC log(1.2)
#define COUNT(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition) record((condition), #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == VARGC_STATUS_OK)
#define NEAR(actual, expected, tolerance) CHECK(fabs((actual) - (expected)) <= (tolerance))
#define SAME(actual, expected) NEAR(actual, expected, 1e-9)

void record(int holds, const char *condition, const char *file, int line);

/// One number of a named array; NaN if there is none.
double entry(const vargc_result *result, const char *name, size_t index);

typedef struct job {
    vargc_model *truth;
    double frames[VALUES];
    vargc_trial trial;
    /// Names, order 1, two threads and 39 replicates.
    vargc_options *options;
    vargc_series *series;
    vargc_model *fitted;
    /// GC of all pairs, and from y to x.
    vargc_query *all_pairs;
    vargc_query *link;
    /// The fitted model's GC from y to x.
    double gc;
} job;

void test_contract(const job *toy);
void test_models(const job *toy);
void test_measures(const job *toy);
void test_inference(const job *toy);
void test_statistics(void);
void test_time_varying(const job *toy);
void test_results(const job *toy);
void test_links(const job *toy);
void test_estimators(const job *toy);
void test_prediction(const job *toy);
void test_studies(const job *toy);
void test_conventions(const job *toy);
void test_by_name(const job *toy);
void test_monitor(const job *toy);

#endif
