//! Finds libintarsia with pkg-config, or else builds it, and links it so that programs run.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SONAME: &str = "libintarsia.so.1";
const PREREQUISITES: &str = "bindings/packaging/prerequisites.cmake";
const DECLARATIONS: &str = include_str!("src/lib.rs");

struct Installation {
    include_dir: PathBuf,
    lib_dir: PathBuf,
}

fn main() -> Result<()> {
    let found = match probe() {
        Ok(installed) => installed,
        Err(cause) => {
            eprintln!("Building libintarsia from its sources, because: {cause}");
            build_sources()
        }
    };
    let (include_dir, lib_dir) = (found.include_dir.display(), found.lib_dir.display());
    println!("cargo::metadata=include={include_dir}");
    println!("cargo::metadata=lib={lib_dir}");
    println!("cargo::rustc-env=INTARSIA_INCLUDE_DIR={include_dir}");

    let shared = found.lib_dir.join(SONAME);
    if is_set("INTARSIA_STATIC") || is_wholly_static() || !shared.exists() {
        link_statically(&found.lib_dir)
    } else if links_by_name(&found.lib_dir) {
        println!("cargo::rustc-link-search=native={lib_dir}");
        println!("cargo::rustc-link-lib=dylib=intarsia");
        Ok(())
    } else {
        link_by_path(&shared)
    }
}

fn is_set(variable: &str) -> bool {
    println!("cargo::rerun-if-env-changed={variable}");
    env::var_os(variable).is_some()
}

/// Whether the program is to load no shared library at all, as with `+crt-static`.
fn is_wholly_static() -> bool {
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    features.split(',').any(|feature| feature == "crt-static")
}

fn probe() -> Result<Installation> {
    let library = pkg_config::Config::new()
        .range_version(env!("CARGO_PKG_VERSION").."2")
        .cargo_metadata(false)
        .env_metadata(true)
        .probe("intarsia")?;
    let installed = folders_of(&library)?;
    let path = installed.include_dir.join("intarsia/intarsia.h");
    println!("cargo::rerun-if-changed={}", path.display());
    // Linking against the stub would hide a missing function until the program runs.
    let header = fs::read_to_string(&path)?;
    match functions().find(|name| !header.contains(name)) {
        Some(name) => Err(format!("the installed library is too old to have {name}").into()),
        None => Ok(installed),
    }
}

/// The names of the functions that this crate declares.
fn functions() -> impl Iterator<Item = &'static str> {
    let lines = DECLARATIONS.lines();
    lines.filter_map(|line| Some(line.trim().strip_prefix("pub fn ")?.split_once('(')?.0))
}

/// Reads the flags rather than the variables, in which pkg-config leaves spaces escaped.
fn folders_of(library: &pkg_config::Library) -> Result<Installation> {
    let first = |folders: &[PathBuf]| -> Result<PathBuf> {
        let folder = folders.first().ok_or("intarsia.pc gives no -I or no -L")?;
        fs::canonicalize(folder).map_err(|cause| format!("{}: {cause}", folder.display()).into())
    };
    Ok(Installation {
        include_dir: first(&library.include_paths)?,
        lib_dir: first(&library.link_paths)?,
    })
}

/// The folder `library` holds links to what CMake needs, which Cargo follows to make a package.
fn build_sources() -> Installation {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("library");
    println!("cargo::rerun-if-changed={}", root.display());
    let prefix = cmake::Config::new(root)
        .profile("Release")
        .define("BUILD_SHARED_LIBS", "OFF")
        .define("CMAKE_INSTALL_LIBDIR", "lib")
        .define("CMAKE_PROJECT_Intarsia_INCLUDE", PREREQUISITES)
        .define("CMAKE_UNITY_BUILD", "ON")
        .define("INTARSIA_BUILD_CLI", "OFF")
        .define("INTARSIA_BUILD_TESTS", "OFF")
        .define("INTARSIA_BUILD_VALIDATOR", "OFF")
        .build();
    Installation {
        include_dir: prefix.join("include"),
        lib_dir: prefix.join("lib"),
    }
}

/// Links the archive, and the system libraries that `intarsia-static.pc` lists after it. Those stay
/// shared unless the whole program is static, because their archives may not suit a cdylib.
fn link_statically(lib_dir: &Path) -> Result<()> {
    let archive = lib_dir.join("libintarsia.a");
    println!("cargo::rerun-if-changed={}", archive.display());
    println!("cargo::rustc-link-search=native={}", lib_dir.display());
    println!("cargo::rustc-link-lib=static=intarsia");

    // pkg-config would refuse a build for another target, so the file is read here.
    let path = lib_dir.join("pkgconfig/intarsia-static.pc");
    let package =
        fs::read_to_string(&path).map_err(|cause| format!("{}: {cause}", path.display()))?;
    let (_, rest) = package
        .split_once("-l:libintarsia.a")
        .ok_or("intarsia-static.pc lacks the archive")?;
    let kind = if is_wholly_static() {
        "static:-bundle"
    } else {
        "dylib"
    };
    for flag in rest.lines().take(1).flat_map(str::split_whitespace) {
        match flag.split_at_checked(2) {
            Some(("-L", folder)) => println!("cargo::rustc-link-search=native={folder}"),
            Some(("-l", name)) => println!("cargo::rustc-link-lib={kind}={name}"),
            // Cargo passes no other flag on to a program, and Rust links the threads by itself.
            _ => {}
        }
    }
    Ok(())
}

/// Whether to leave the search to the loader: it looks there anyway, or the program runs elsewhere.
fn links_by_name(lib_dir: &Path) -> bool {
    let searched = ["/lib", "/lib64", "/usr/lib", "/usr/lib64"];
    let is_searched = |folder: &Path| searched.iter().any(|name| folder == Path::new(name));
    // Debian keeps libraries one level down, in a folder such as x86_64-linux-gnu.
    lib_dir.ancestors().take(2).any(is_searched)
        || env::var_os("HOST") != env::var_os("TARGET")
        || is_set("INTARSIA_LINK_BY_NAME")
}

/// Makes programs load the library from its full path.
///
/// Cargo gives a crate no way to add an rpath to its dependents. But a linker records a library
/// under its soname, and the loader takes a name with a slash for a path. So programs link against
/// a stub that has the library's functions and, as its soname, the real library's path.
fn link_by_path(library: &Path) -> Result<()> {
    let folder = PathBuf::from(env::var("OUT_DIR")?).join("stub");
    let source = folder.join("stub.c");
    let functions: String = functions()
        .map(|name| format!("void {name}(void) {{}}\n"))
        .collect();
    fs::create_dir_all(&folder)?;
    fs::write(&source, functions)?;

    let mut compile = cc::Build::new().try_get_compiler()?.to_command();
    compile.args(["-shared", "-nostdlib", "-Xlinker", "-soname", "-Xlinker"]);
    compile.arg(library).arg(source);
    compile.arg("-o").arg(folder.join("libintarsia_stub.so"));
    if !compile.status()?.success() {
        return Err(format!("{compile:?} failed").into());
    }
    println!("cargo::rustc-link-search=native={}", folder.display());
    println!("cargo::rustc-link-lib=dylib=intarsia_stub");
    Ok(())
}
