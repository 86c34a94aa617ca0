// Swaps the grammar and the backend again and again while other threads parse, and loses no
// request.
//
//   swap PLUGIN
//
// A copy of a Parser shares in it, and it keeps its backend's code. So a request takes a copy, and
// the old parser goes away with its last user.
#include <atomic>
#include <exception>
#include <future>
#include <iostream>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include <intarsia/intarsia.hpp>

namespace {

class Service {
 public:
  explicit Service(intarsia::Parser first) : parser_(std::move(first)) {}

  void publish(intarsia::Parser next) {
    const std::scoped_lock lock(mutex_);
    std::swap(parser_, next);
  }

  // The tree, or why there is none.
  std::string answer(const std::string &request) const {
    try {
      return current().tree(request).to_string();
    } catch (const intarsia::Rejected &rejected) {
      return rejected.what();
    }
  }

 private:
  intarsia::Parser current() const {
    const std::scoped_lock lock(mutex_);
    return parser_;
  }

  mutable std::mutex mutex_;
  intarsia::Parser parser_;
};

// Each grammar takes one of the two requests and rejects the other.
intarsia::Grammar grammar_of(int round) {
  return intarsia::Grammar::read("", round % 2 == 0 ? "S -> 'lights' 'on'" : "S -> 'lights' 'off'");
}

// Gives the number of requests that got neither their tree nor their rejection.
int send_requests(const Service &service, const std::atomic<bool> &done) {
  int lost = 0;
  do {
    for (const std::string request : {"lights on", "lights off"}) {
      const std::string answer = service.answer(request);
      lost += answer != "(S " + request + ")" && !answer.starts_with("rejected: " + request);
    }
  } while (!done);
  return lost;
}

}  // namespace

int main(int argc, char **argv) {
  if (argc != 2) {
    std::cerr << "usage: swap PLUGIN    (a build of the backend acsg)\n";
    return 2;
  }
  constexpr int kSwaps = 200;
  try {
    intarsia::Host host;
    Service service(intarsia::Parser(host, grammar_of(0), "acsg"));
    std::atomic<bool> done = false;
    std::vector<std::future<int>> clients(3);
    for (auto &client : clients) {
      client = std::async(std::launch::async, send_requests, std::cref(service), std::cref(done));
    }
    try {
      for (int round = 1; round <= kSwaps; ++round) {
        host.unload("acsg");  // This frees the name. Its parsers go on working.
        service.publish(intarsia::Parser(host, grammar_of(round), host.load(argv[1])));
      }
    } catch (const intarsia::Error &) {
      done = true;
      throw;
    }
    done = true;
    int lost = 0;
    for (auto &client : clients) {
      lost += client.get();
    }
    std::cout << kSwaps << " swaps, " << lost << " requests lost\n";
    return lost == 0 ? 0 : 1;
  } catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
