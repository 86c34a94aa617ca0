// The part of a grammar's validity that needs Unicode tables.
#pragma once

namespace intarsia {

namespace v1 {
class Grammar;
}

// Puts every name into NFC. Throws a Failure for a name that is not UTF-8 or that stands twice.
// Each grammar that comes in as a message passes through here before it becomes a RuleSet.
void normalize_names(v1::Grammar &grammar);

}  // namespace intarsia
