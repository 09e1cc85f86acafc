# The target vargc_archive puts the static library that cargo builds at ${vargc_archive}.

set(vargc_archive_name ${CMAKE_STATIC_LIBRARY_PREFIX}vargc${CMAKE_STATIC_LIBRARY_SUFFIX})
set(vargc_archive ${PROJECT_BINARY_DIR}/${vargc_archive_name})

# A release archive has the library in place of the Rust sources.
if(NOT VARGC_PREBUILT_DIR AND NOT EXISTS ${PROJECT_SOURCE_DIR}/Cargo.toml)
    set(VARGC_PREBUILT_DIR ${PROJECT_SOURCE_DIR}/lib)
    if(NOT EXISTS ${VARGC_PREBUILT_DIR}/${vargc_archive_name})
        message(FATAL_ERROR "This archive of vargc has no lib/${vargc_archive_name}, so it is for another compiler. "
                            "Take the one for windows-msvc with Visual Studio, and for windows-gnu with MinGW.")
    endif()
endif()

if(VARGC_PREBUILT_DIR)
    set(built ${VARGC_PREBUILT_DIR}/${vargc_archive_name})
    if(NOT EXISTS ${built})
        message(FATAL_ERROR "VARGC_PREBUILT_DIR has no ${vargc_archive_name}: ${VARGC_PREBUILT_DIR}. "
                            "Give the folder that `cargo build --release` wrote, or leave it empty to build from source.")
    endif()
    add_custom_command(OUTPUT ${vargc_archive}
        COMMAND ${CMAKE_COMMAND} -E copy ${built} ${vargc_archive}
        DEPENDS ${built}
        VERBATIM)
else()
    find_program(VARGC_CARGO cargo HINTS $ENV{CARGO_HOME}/bin $ENV{HOME}/.cargo/bin NO_CMAKE_FIND_ROOT_PATH)
    if(NOT VARGC_CARGO)
        message(FATAL_ERROR "vargc is built by cargo, which was not found. Install Rust, or set VARGC_CARGO to its path.")
    endif()

    set(target_dir ${PROJECT_BINARY_DIR}/cargo)
    if(NOT "$ENV{CARGO_TARGET_DIR}" STREQUAL "")
        get_filename_component(target_dir $ENV{CARGO_TARGET_DIR} ABSOLUTE BASE_DIR ${CMAKE_BINARY_DIR})
    endif()
    set(VARGC_CARGO_TARGET_DIR ${target_dir} CACHE PATH "Where cargo builds")
    set(VARGC_RUST_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING "The Rust target triple; by default, the C compiler's")
    set(rust_target "${VARGC_RUST_TARGET}")
    if(NOT rust_target)
        include(${CMAKE_CURRENT_LIST_DIR}/RustTarget.cmake)
        vargc_match_rust_target(rust_target)
    endif()
    if(CMAKE_CROSSCOMPILING AND NOT rust_target)
        message(FATAL_ERROR "To cross-compile vargc, set VARGC_RUST_TARGET to the Rust triple of the target machine.")
    endif()

    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/*.rs)
    # Without the default features no header is generated, and with --locked no lock file is written: the
    # source tree stays as it is. The core is optimised whatever the build type.
    add_custom_command(OUTPUT ${vargc_archive}
        COMMAND ${VARGC_CARGO} rustc --lib --crate-type staticlib --release --no-default-features --locked
                --manifest-path ${PROJECT_SOURCE_DIR}/Cargo.toml --target-dir ${VARGC_CARGO_TARGET_DIR}
                "$<$<BOOL:${rust_target}>:--target=${rust_target}>"
        COMMAND ${CMAKE_COMMAND} -E copy
                ${VARGC_CARGO_TARGET_DIR}/${rust_target}/release/${vargc_archive_name} ${vargc_archive}
        DEPENDS ${sources} ${PROJECT_SOURCE_DIR}/Cargo.toml ${PROJECT_SOURCE_DIR}/Cargo.lock ${PROJECT_SOURCE_DIR}/build.rs
        COMMENT "Building the core of vargc with cargo"
        USES_TERMINAL COMMAND_EXPAND_LISTS VERBATIM)
endif()

add_custom_target(vargc_archive DEPENDS ${vargc_archive})
