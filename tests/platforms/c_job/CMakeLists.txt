# The C tests, built against an installed vargc.
cmake_minimum_required(VERSION 3.22)
project(c_job LANGUAGES C)

find_package(vargc REQUIRED)
file(GLOB sources ${CMAKE_CURRENT_LIST_DIR}/../../c/*.c)
add_executable(job ${sources})
target_compile_options(job PRIVATE -std=c99 -Wall -Wextra -Wpedantic -Werror)
target_link_libraries(job vargc::vargc m)
