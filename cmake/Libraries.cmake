# The targets vargc::static, vargc::shared and vargc::vargc.

# What Rust's standard library needs beyond the C runtime, as `rustc --print native-static-libs` lists it.
if(WIN32)
    set(vargc_system_libraries bcrypt advapi32 ntdll userenv ws2_32 dbghelp)
elseif(APPLE)
    set(vargc_system_libraries iconv m)
else()
    set(vargc_system_libraries util rt pthread m dl)
endif()

function(vargc_publish target name)
    target_include_directories(${target} INTERFACE
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/bindings/cpp/include>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    target_compile_features(${target} INTERFACE cxx_std_17)
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    add_dependencies(${target} vargc_archive)
    add_library(vargc::${name} ALIAS ${target})
endfunction()

set(installed_archive ${CMAKE_INSTALL_LIBDIR}/${vargc_archive_name})
if(NOT IS_ABSOLUTE ${installed_archive})
    set(installed_archive $<INSTALL_PREFIX>/${installed_archive})
endif()
add_library(vargc_static INTERFACE)
target_link_libraries(vargc_static INTERFACE
    $<BUILD_INTERFACE:${vargc_archive}> $<INSTALL_INTERFACE:${installed_archive}> ${vargc_system_libraries})
vargc_publish(vargc_static static)

# The shared library is linked here from the static one, so that CMake gives it its soname and run path.
# It takes in the functions of the header and what they need, and exports nothing else.
file(CONFIGURE OUTPUT shared.c CONTENT "// All code comes from the static library.\n#include <vargc.h>\n")
add_library(vargc_shared SHARED ${PROJECT_BINARY_DIR}/shared.c)
target_include_directories(vargc_shared PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(vargc_shared PRIVATE ${vargc_archive} ${vargc_system_libraries})
set_target_properties(vargc_shared PROPERTIES OUTPUT_NAME vargc SOVERSION ${vargc_ABI_VERSION})
vargc_publish(vargc_shared shared)

if(WIN32)
    list(JOIN vargc_functions "\n" exports)
    file(CONFIGURE OUTPUT exports.def CONTENT "EXPORTS\n${exports}\n")
    target_sources(vargc_shared PRIVATE ${PROJECT_BINARY_DIR}/exports.def)
    if(MINGW)
        # The DLL then needs none of the compiler's own DLLs beside it.
        target_link_options(vargc_shared PRIVATE -static LINKER:--gc-sections)
    else()
        # The import library would otherwise have the name of the static one.
        set_target_properties(vargc_shared PROPERTIES ARCHIVE_OUTPUT_NAME vargc_import)
    endif()
elseif(APPLE)
    list(TRANSFORM vargc_functions PREPEND "LINKER:-u,_" OUTPUT_VARIABLE roots)
    target_link_options(vargc_shared PRIVATE ${roots} LINKER:-dead_strip LINKER:-exported_symbol,_vargc_*)
else()
    list(TRANSFORM vargc_functions PREPEND "LINKER:--undefined=" OUTPUT_VARIABLE roots)
    target_link_options(vargc_shared PRIVATE ${roots} LINKER:--gc-sections LINKER:-z,relro,-z,now
        LINKER:--version-script=${PROJECT_BINARY_DIR}/exports.map)
    file(CONFIGURE OUTPUT exports.map CONTENT "{ global: vargc_*; local: *; };\n")
endif()

if(VARGC_STATIC)
    add_library(vargc::vargc ALIAS vargc_static)
    if(NOT VARGC_INSTALL AND NOT PROJECT_IS_TOP_LEVEL)
        set_target_properties(vargc_shared PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
else()
    add_library(vargc::vargc ALIAS vargc_shared)
endif()
