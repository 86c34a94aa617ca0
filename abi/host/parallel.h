// Shares the indices of a batch among threads that live only for the call.
#pragma once

#include <cstddef>
#include <functional>

namespace intarsia {

// Calls `work(begin, end)` for ranges that cover [0, count), on up to `threads` threads, the
// caller's among them; on fewer if the system gives no more. If work throws, the ranges not yet
// begun are dropped, and the exception of the earliest range is thrown once all have stopped.
void for_each_range(std::size_t count, std::size_t threads,
                    const std::function<void(std::size_t begin, std::size_t end)> &work);

}  // namespace intarsia
