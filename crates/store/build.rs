//! OpenSSL takes its random numbers from Windows' `bcrypt`, but does not tell MinGW's linker so.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_some() {
        println!("cargo::rustc-link-lib=bcrypt");
    }
}
