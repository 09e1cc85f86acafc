# Installs the libraries, the headers, the CMake package and the pkg-config file. The prefix can be moved.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/vargc)

install(TARGETS vargc_shared vargc_static EXPORT vargc)
install(FILES ${vargc_archive} TYPE LIB)
install(FILES include/vargc.h TYPE INCLUDE)
install(DIRECTORY bindings/cpp/include/ TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/vargc)
install(DIRECTORY lib/licences DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/vargc OPTIONAL)

install(EXPORT vargc NAMESPACE vargc:: FILE vargcTargets.cmake DESTINATION ${package_dir})
configure_file(cmake/vargcConfig.cmake.in package/vargcConfig.cmake @ONLY)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/package/vargcConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/package/vargcConfig.cmake ${PROJECT_BINARY_DIR}/package/vargcConfigVersion.cmake
    DESTINATION ${package_dir})

# The pkg-config file finds the prefix from its own place, unless a packager gives absolute folders.
if(IS_ABSOLUTE ${CMAKE_INSTALL_LIBDIR})
    set(pc_prefix ${CMAKE_INSTALL_PREFIX})
else()
    string(REGEX REPLACE "[^/]+" ".." up ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
    set(pc_prefix "\${pcfiledir}/${up}")
endif()
cmake_path(APPEND pc_libdir "\${prefix}" ${CMAKE_INSTALL_LIBDIR})
cmake_path(APPEND pc_includedir "\${prefix}" ${CMAKE_INSTALL_INCLUDEDIR})
list(JOIN vargc_system_libraries " -l" pc_private)
configure_file(cmake/vargc.pc.in package/vargc.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/vargc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
