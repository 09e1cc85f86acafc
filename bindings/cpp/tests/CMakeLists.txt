find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

add_executable(vargc_tests
    main.cpp analyses.cpp containers.cpp conventions.cpp eigen.cpp errors.cpp estimators.cpp inference.cpp links.cpp
    models.cpp monitor.cpp prediction.cpp reference.cpp statistics.cpp studies.cpp threads.cpp time_varying.cpp
    warnings.cpp)
target_link_libraries(vargc_tests vargc::vargc Eigen3::Eigen Threads::Threads)
target_compile_definitions(vargc_tests PRIVATE REFERENCE_CSV="${PROJECT_SOURCE_DIR}/tests/figures/reference.csv")

# Three units compile far sooner than one for each file, and still show a definition that lacks `inline`.
set_target_properties(vargc_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(main.cpp eigen.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
