# The suite that any plugin can be run against: validation_test --plugin PATH
add_executable(validation_test
  answers_test.cpp bare_plugin.cpp contract_test.cpp counts.cpp main.cpp samples.cpp)
target_link_libraries(validation_test PRIVATE
  intarsia_options intarsia_test_support GTest::gtest ${CMAKE_DL_LIBS})
target_compile_options(validation_test PRIVATE -O0)

# The example from the docs, and a wrapper that spoils it in the way that FAULT names.
set(example ${PROJECT_SOURCE_DIR}/docs/examples/plugin)
add_library(example_plugin MODULE ${example}/automaton.c ${example}/regular.c ${example}/wire.c)
add_library(spoilt_plugin MODULE spoilt_plugin.c)
target_compile_definitions(spoilt_plugin PRIVATE SOUND_PLUGIN="$<TARGET_FILE:example_plugin>")
target_link_libraries(spoilt_plugin PRIVATE ${CMAKE_DL_LIBS})
foreach(plugin example_plugin spoilt_plugin)
  target_link_libraries(${plugin} PRIVATE intarsia_options)
  set_target_properties(${plugin} PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()

function(validate name plugin)
  add_test(NAME validation.${name} COMMAND validation_test --plugin ${plugin} ${ARGN})
  set_tests_properties(validation.${name} PROPERTIES TIMEOUT 600)
endfunction()

get_target_property(plugins intarsia_backends MANUALLY_ADDED_DEPENDENCIES)
foreach(plugin IN LISTS plugins)
  get_target_property(name ${plugin} OUTPUT_NAME)
  validate(${name} $<TARGET_FILE:${plugin}>)
endforeach()
validate(example $<TARGET_FILE:example_plugin>)

validate(older_plugin $<TARGET_FILE:spoilt_plugin>)
set_tests_properties(validation.older_plugin PROPERTIES ENVIRONMENT FAULT=older)

# Each fault must fail the test that is there to catch it.
function(expect_caught fault test)
  validate(catches_${fault} $<TARGET_FILE:spoilt_plugin> --gtest_filter=${test})
  set_tests_properties(validation.catches_${fault} PROPERTIES
    ENVIRONMENT FAULT=${fault} PASS_REGULAR_EXPRESSION "FAILED  . ${test}")
endfunction()

expect_caught(takes_nothing Answers.SomeGrammarIsTaken)
expect_caught(wrong_verdict Answers.VerdictsAreExact)
expect_caught(no_empty_sentence Answers.TheEmptySentenceIsDecided)
expect_caught(wrong_derivation Answers.DerivationsReplay)
expect_caught(wrong_count Answers.CountsAreExact)
expect_caught(shared_workspace Contract.WorkspacesAreIndependent)
expect_caught(silent_refusal Contract.ARefusalGivesItsReason)
expect_caught(never_stops Contract.AStopGivesUndecided)
expect_caught(rejects_at_a_limit Contract.AMemoryLimitNeverGivesAWrongVerdict)
expect_caught(exact_size Contract.ALaterHostIsServed)

add_test(NAME validation.example_outside_the_tree
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/build_outside.sh
    ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR} ${example} $<TARGET_FILE:validation_test>)
