# The suite that any backend can be run against, which is installed as intarsia-validate.
add_library(intarsia_validation OBJECT answers_test.cpp bare_plugin.cpp cases.cpp contract_test.cpp
  extras_test.cpp lattices_test.cpp main.cpp samples.cpp)
target_link_libraries(intarsia_validation PUBLIC intarsia_oracles GTest::gtest ${CMAKE_DL_LIBS})
intarsia_compile_quickly(intarsia_validation)

add_executable(intarsia_validator)
target_link_libraries(intarsia_validator PRIVATE intarsia_validation)
set_target_properties(intarsia_validator PROPERTIES
  OUTPUT_NAME intarsia-validate RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT INTARSIA_BUILD_TESTS)
  return()
endif()

# The static library comes first, and so supplies every function.
add_executable(static_validator)
target_link_libraries(static_validator PRIVATE intarsia_static intarsia_validation)

# The example from the docs, and a wrapper that spoils a plugin in the way that FAULT names.
set(example ${PROJECT_SOURCE_DIR}/docs/examples/plugin)
add_library(example_plugin MODULE ${example}/automaton.c ${example}/regular.c ${example}/wire.c)
add_library(spoilt_plugin MODULE spoilt_plugin.cpp)
target_link_libraries(spoilt_plugin PRIVATE intarsia_messages_lite ${CMAKE_DL_LIBS})
intarsia_seal(spoilt_plugin)
foreach(plugin example_plugin spoilt_plugin)
  target_link_libraries(${plugin} PRIVATE intarsia_options)
  set_target_properties(${plugin} PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
intarsia_compile_quickly(spoilt_plugin)

function(validate name plugin)
  add_test(NAME validation.${name} COMMAND intarsia_validator $<TARGET_FILE:${plugin}> ${ARGN})
  set_tests_properties(validation.${name} PROPERTIES TIMEOUT 600)
endfunction()

set(complete simple l11 acsg)
get_target_property(plugins intarsia_backends MANUALLY_ADDED_DEPENDENCIES)
foreach(plugin IN LISTS plugins)
  get_target_property(name ${plugin} OUTPUT_NAME)
  set(claim)
  if(name IN_LIST complete)
    set(claim --complete)
  endif()
  validate(${name} ${plugin} ${claim})
  add_test(NAME validation.built_in.${name} COMMAND static_validator ${name} ${claim})
endforeach()
validate(example example_plugin)

function(validate_spoilt name plugin fault)
  validate(${name} spoilt_plugin ${ARGN})
  set_tests_properties(validation.${name} PROPERTIES
    ENVIRONMENT "SOUND_PLUGIN=$<TARGET_FILE:${plugin}>;FAULT=${fault}")
endfunction()

validate_spoilt(older_plugin example_plugin older)
validate_spoilt(unspoilt_plugin intarsia_backend_simple none --complete)

# Each fault must fail the test that is there to catch it.
function(expect_caught plugin fault test)
  if(INTARSIA_SANITIZE)  # These try the suite, and not the product.
    return()
  endif()
  string(MAKE_C_IDENTIFIER ${test} suffix)
  validate_spoilt(catches_${fault}.${suffix} ${plugin} ${fault} --gtest_filter=${test}*)
  set_tests_properties(validation.catches_${fault}.${suffix} PROPERTIES
    PASS_REGULAR_EXPRESSION "FAILED  . ${test}")
endfunction()

expect_caught(example_plugin takes_nothing Answers.SomeGrammarIsTaken)
expect_caught(example_plugin wrong_verdict Answers.VerdictsAreExact)
expect_caught(example_plugin no_empty_sentence Answers.TheEmptySentenceIsDecided)
expect_caught(example_plugin wrong_derivation Answers.DerivationsReplay)
expect_caught(example_plugin wrong_count Sentences/Extras.CountsAreExact)
expect_caught(example_plugin shared_workspace Contract.WorkspacesAreIndependent)
expect_caught(example_plugin silent_refusal Contract.ARefusalGivesItsReason)
expect_caught(example_plugin never_stops Contract.AStopGivesUndecided)
expect_caught(example_plugin rejects_at_a_limit Contract.AMemoryLimitNeverGivesAWrongVerdict)
expect_caught(example_plugin exact_size Contract.ALaterHostIsServed)

set(acsg intarsia_backend_acsg)
expect_caught(${acsg} unweighted_rules Sentences/Extras.TheBestAreTheOracles)
expect_caught(${acsg} empty_answer Sentences/Extras.TheBestAreTheOracles)
expect_caught(${acsg} wrong_count_under_contexts Sentences/Extras.CountsAreExact)
expect_caught(${acsg} first_path_only Lattices.VerdictsAreExact)
expect_caught(${acsg} only_the_last_end Lattices.NoEndThatIsAcceptedIsRuledOut)
expect_caught(${acsg} wrong_count Lattices/Extras.CountsAreExact)
expect_caught(${acsg} unweighted_readings Lattices/Extras.TheBestAreTheOracles)
expect_caught(${acsg} wrong_readings Lattices/Extras.DerivationsReplay)
expect_caught(${acsg} keeps_the_tree Sentences/Derive.AnyTreeReplays)
expect_caught(${acsg} any_for_best Lattices/Derive.TheBestTreeIsTheOracles)
expect_caught(${acsg} never_stops CompileWithin.StopsWhenTold)
expect_caught(${acsg} stops_without_reason CompileWithin.StopsWhenTold)
expect_caught(${acsg} no_memory_limit CompileWithin.StopsAtItsMemoryLimit)

# A program that is linked statically still loads plugins.
add_test(NAME validation.built_in.example COMMAND static_validator $<TARGET_FILE:example_plugin>)

add_library(cpp_example_plugin MODULE ${PROJECT_SOURCE_DIR}/docs/examples/cpp-plugin/cky.cpp)
target_link_libraries(cpp_example_plugin PRIVATE Intarsia::sdk intarsia_options)
set_target_properties(cpp_example_plugin PROPERTIES
  PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
validate(cpp_example cpp_example_plugin)
