// Prints the value of each command.
//
//   timer docs/examples/timer.cfg "Set a timer for 15 minutes, please."
#include <exception>
#include <iostream>

#include <intarsia/intarsia.hpp>

int main(int argc, char **argv) {
  if (argc < 3) {
    std::cerr << "usage: timer GRAMMAR COMMAND...\n";
    return 2;
  }
  try {
    const intarsia::Parser parser(intarsia::Grammar::load(argv[1]));
    for (int i = 2; i < argc; ++i) {
      std::cout << parser.value(argv[i]) << '\n';
    }
  } catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
