cmake_minimum_required(VERSION 3.16)
project(roadmap CXX)
set(CMAKE_CXX_STANDARD 17)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

add_executable(roadmap roadmap.cpp)
# sortie.hpp is found here, or where the checkout has it.
target_include_directories(roadmap PRIVATE . ../../cpp)
