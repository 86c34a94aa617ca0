//! Writes the messages and their JSON mapping: `intarsia-codegen OUT_DIR INCLUDE_DIR PROTO...`.

use std::env;
use std::error::Error;

use prost::Message;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [out, include, protos @ ..] = arguments.as_slice() else {
        return Err("usage: intarsia-codegen OUT_DIR INCLUDE_DIR PROTO...".into());
    };

    let mut messages = prost_build::Config::new();
    // These gain values as the library grows.
    for name in ["Format", "Reason", "Split"] {
        messages.enum_attribute(format!(".intarsia.v1.{name}"), "#[non_exhaustive]");
    }
    let descriptors = messages.load_fds(protos, &[include])?;
    pbjson_build::Builder::new()
        .out_dir(out)
        .register_descriptors(&descriptors.encode_to_vec())?
        .preserve_proto_field_names()
        .ignore_unknown_fields()
        .build(&[".intarsia"])?;
    messages.out_dir(out).compile_fds(descriptors)?;
    Ok(())
}
