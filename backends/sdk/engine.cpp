#include "backends/sdk/engine.h"

namespace intarsia {

void Workspace::count(Answer & /*answer*/) {
  throw Unavailable("this backend cannot count derivations exactly");
}

void Workspace::derivations(std::size_t /*limit*/, Answer & /*answer*/) {
  throw Unavailable("this backend gives no derivations");
}

void Workspace::best_derivations(std::size_t /*limit*/, Answer & /*answer*/) {
  throw Unavailable("this backend cannot find the best derivation exactly");
}

void Workspace::explain(Answer & /*answer*/) {
  throw Unavailable("this backend cannot say where a sentence fails");
}

void Workspace::chart(Answer & /*answer*/) { throw Unavailable("this backend keeps no chart"); }

void refuse(Place place, std::string reason) {
  throw Failure(INTARSIA_UNSUPPORTED, std::move(reason), place);
}

}  // namespace intarsia
