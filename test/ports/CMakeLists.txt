# A Windows program that takes slblend as an outside project does. BUILD_SHARED_LIBS makes it a DLL.
cmake_minimum_required(VERSION 3.13)
project(operations C)

set(root ${PROJECT_SOURCE_DIR}/../..)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_subdirectory(${root} slblend)

add_executable(operations operations.c window.c ${root}/tools/verify/swatches.c)
target_include_directories(operations PRIVATE ${root})
target_link_libraries(operations slblend::slblend opengl32)
