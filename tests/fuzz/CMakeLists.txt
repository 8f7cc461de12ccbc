# One libFuzzer program for each reader. They link only in the `fuzz` preset; the others list them for clang-tidy.
foreach(reader IN ITEMS model ode table scenario)
    add_executable(${reader}_fuzzer EXCLUDE_FROM_ALL entry.cpp ${reader}_fuzzer.cpp)
    target_link_libraries(${reader}_fuzzer PRIVATE epiphase_core header_libraries)
    target_link_options(${reader}_fuzzer PRIVATE -fsanitize=fuzzer)
endforeach()
