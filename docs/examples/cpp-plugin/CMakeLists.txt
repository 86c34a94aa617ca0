# A backend in C++, built outside Intarsia's tree with the installed SDK.
cmake_minimum_required(VERSION 3.22)
project(CkyBackend LANGUAGES CXX)

find_package(Intarsia 1.3 REQUIRED)

add_library(cky MODULE cky.cpp)
target_link_libraries(cky PRIVATE Intarsia::sdk)
set_target_properties(cky PROPERTIES PREFIX "")
