# Makes one program of a page's C++ blocks. The first is whole, and the others go on at the end of
# its `try` block.
/^```cpp$/ { inside = 1; ++blocks; next }
/^```/ { inside = 0 }
inside && blocks == 1 && (ending || /^  } catch/) { ending = ending $0 "\n"; next }
inside { print }
END { printf "%s", ending }
