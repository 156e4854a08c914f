# The library alone, as slblend::slblend. The programs, the layer and the tests are built by make.
cmake_minimum_required(VERSION 3.13)

file(STRINGS include/slblend.h version REGEX "define SLB_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(slblend VERSION ${version} LANGUAGES C)

option(SLBLEND_GLES_ONLY "Leave desktop OpenGL out" OFF)
option(SLBLEND_EPOXY "Use libepoxy, where it is found, for the default loader" ON)

file(GLOB sources CONFIGURE_DEPENDS common/*/*.c es/*.c)
file(GLOB desktop_sources CONFIGURE_DEPENDS gl/*.c)
add_library(slblend ${sources})
add_library(slblend::slblend ALIAS slblend)
if(SLBLEND_GLES_ONLY)
  target_compile_definitions(slblend PRIVATE SLB_GLES_ONLY)
else()
  target_sources(slblend PRIVATE ${desktop_sources})
endif()

include(GNUInstallDirs)
target_include_directories(slblend
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${PROJECT_SOURCE_DIR})
set_target_properties(slblend PROPERTIES
  C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF
  C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  # With these, --gc-sections leaves out what a program does not call.
  target_compile_options(slblend PRIVATE -ffunction-sections -fdata-sections)
endif()
if(UNIX)
  target_link_libraries(slblend PRIVATE m)
endif()
if(WIN32 AND BUILD_SHARED_LIBS)
  # A DLL exports the header's functions, so that one header serves it and the static library.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/slblend.h)
  file(STRINGS include/slblend.h functions REGEX "^[a-z].*[ *]slb_[a-z_]+\\(")
  string(REGEX REPLACE "typedef [^(]*\\(" "" functions "${functions}")
  string(REGEX MATCHALL "slb_[a-z_]+\\(" functions "${functions}")
  string(REGEX REPLACE "\\(;?" "\n" functions "${functions}")
  file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/slblend.def CONTENT "EXPORTS\n${functions}")
  target_sources(slblend PRIVATE ${PROJECT_BINARY_DIR}/slblend.def)
endif()

# On Linux the default loader needs libepoxy. A cross build would find the host's libepoxy.
if(SLBLEND_EPOXY AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CROSSCOMPILING)
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(SLBLEND_LIBEPOXY QUIET epoxy)
  endif()
  if(SLBLEND_LIBEPOXY_FOUND)
    target_compile_definitions(slblend PRIVATE SLB_WITH_EPOXY)
    target_include_directories(slblend SYSTEM PRIVATE ${SLBLEND_LIBEPOXY_INCLUDE_DIRS})
    target_link_libraries(slblend PRIVATE ${SLBLEND_LIBEPOXY_LINK_LIBRARIES} ${CMAKE_DL_LIBS})
  endif()
endif()

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  include(CMakePackageConfigHelpers)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/slblend)
  write_basic_package_version_file(slblend-config-version.cmake COMPATIBILITY SameMajorVersion)
  install(TARGETS slblend EXPORT slblend-config
    ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}
    LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}
    RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
  install(FILES include/slblend.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT slblend-config NAMESPACE slblend:: DESTINATION ${package_folder})
  install(FILES ${PROJECT_BINARY_DIR}/slblend-config-version.cmake DESTINATION ${package_folder})
endif()
