//! The catalogues are embedded, so a changed or added one must rebuild this crate.

fn main() {
    println!("cargo::rerun-if-changed=../../locales");
}
