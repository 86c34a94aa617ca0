"""The Protocol Buffers messages that the library speaks, generated from its .proto files."""
