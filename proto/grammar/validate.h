// What makes a Grammar message a grammar.
#pragma once

namespace intarsia {

namespace v1 {
class Grammar;
}

// Throws a Failure for the first index out of range, bad weight, limit passed or mixture of the two
// kinds. The encoding and uniqueness of names need Unicode tables, and are left to the host.
void validate(const v1::Grammar &grammar);

}  // namespace intarsia
