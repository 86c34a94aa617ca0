find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
# By its path, since in a cross build CMake would start the target Python3::Interpreter in the emulator.
add_test(NAME layout COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/layout_test.py)
