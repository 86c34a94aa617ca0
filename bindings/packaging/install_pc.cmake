# Runs while installing: gives the `draft` of a .pc file its run path, and installs it under `libdir`.
#
# The run path is the library's folder as it is installed. A tree that is moved afterwards can be
# found only from the .pc file's own place, by a path through lib/pkgconfig/.. that pkg-config cannot
# shorten, so that path comes second. A package is always moved, and has no other.
cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_PREFIX NORMALIZE OUTPUT_VARIABLE prefix)
cmake_path(ABSOLUTE_PATH libdir BASE_DIRECTORY "${prefix}" NORMALIZE)
set(run_path [[${libdir}]])
if(NOT prefix MATCHES /_CPack_Packages/)
  string(REGEX REPLACE "([ \"'#\\\\])" [[\\\1]] escaped "${libdir}")
  string(PREPEND run_path "${escaped}:")
endif()

# Each install has a folder of its own, so that several may run at once.
cmake_path(GET draft STEM LAST_ONLY name)
string(RANDOM LENGTH 12 key)
file(READ "${draft}" text)
string(REPLACE RUN_PATH "${run_path}" text "${text}")
file(WRITE "${draft}.${key}/${name}" "${text}")
file(INSTALL "${draft}.${key}/${name}" DESTINATION "${libdir}/pkgconfig")
file(REMOVE_RECURSE "${draft}.${key}")
