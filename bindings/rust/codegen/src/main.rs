//! Writes the code of the modules `full` and `pb`: `intarsia-codegen OUT_DIR INCLUDE_DIR PROTO...`.

mod frozen;
mod guard;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use prost::Message;
use prost_build::{Config, Module};
use prost_types::FileDescriptorSet;

use guard::Guard;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [out, include, protos @ ..] = arguments.as_slice() else {
        return Err("usage: intarsia-codegen OUT_DIR INCLUDE_DIR PROTO...".into());
    };
    let out = Path::new(out);
    let today = Config::new().load_fds(protos, &[include])?;

    fs::write(out.join("full.rs"), full_module(&today)?)?;
    fs::write(out.join("pb.rs"), pb_module(&today)?)?;
    pbjson_build::Builder::new()
        .out_dir(out)
        .register_descriptors(&today.encode_to_vec())?
        .preserve_proto_field_names()
        .ignore_unknown_fields()
        .build(&[".intarsia"])?;
    Ok(())
}

fn full_module(today: &FileDescriptorSet) -> Result<String> {
    let mut config = Config::new();
    config.type_attribute(".", "#[non_exhaustive]");
    let code = generate(config, today.clone(), guard::for_all(today, |_, _| true))?;
    // prost derives what today's fields allow, which a later string or number would take away.
    let lasting = |line: &str| {
        if line.ends_with("::Message)]") || line.ends_with("::Oneof)]") {
            line.replace("Copy, ", "").replace("Eq, Hash, ", "") + "\n"
        } else {
            format!("{line}\n")
        }
    };
    Ok(code.lines().map(lasting).collect())
}

fn pb_module(today: &FileDescriptorSet) -> Result<String> {
    let released = frozen::cut_back(today.clone());
    let mut twins = String::new();
    for file in &released.file {
        for message in &file.message_type {
            twins += &format!("twin_message!({});\n", message.name());
        }
        for enumeration in &file.enum_type {
            twins += &format!("twin_enum!({});\n", enumeration.name());
        }
    }
    let mut guards = guard::for_all(today, frozen::has_member);
    guards.retain(|guard| frozen::has_type(guard.message));
    Ok(generate(Config::new(), released, guards)? + &twins)
}

fn generate(mut config: Config, files: FileDescriptorSet, guards: Vec<Guard>) -> Result<String> {
    let module = Module::from_protobuf_package_name("intarsia.v1");
    let requests = files.file.into_iter().map(|file| (module.clone(), file));
    let mut code: String = config.generate(requests.collect())?.into_values().collect();
    guards.iter().for_each(|guard| guard.add_to(&mut code));
    Ok(code)
}
