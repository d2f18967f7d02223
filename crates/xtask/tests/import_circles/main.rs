//! No modules of a crate import each other in a circle, so each crate can be read from the bottom up.
//!
//! A module imports another if it names or re-exports an item that is *defined* there, by whatever path. A folder
//! imports all that its files do. Method calls are not seen, and `#[cfg(test)]` modules are left out.

mod circles;
mod modules;
mod samples;

use cargo_metadata::MetadataCommand;

#[test]
fn no_crate_of_the_workspace_has_a_circle() {
    let workspace = MetadataCommand::new().no_deps().exec().unwrap();
    assert!(workspace.packages.len() > 1);
    let mut report = String::new();
    for package in &workspace.packages {
        for target in &package.targets {
            let modules = modules::Modules::read(target.src_path.as_std_path()).unwrap();
            for circle in circles::circles(&modules) {
                report += &format!("\nIn {}, {circle}", target.src_path);
            }
        }
    }
    assert!(report.is_empty(), "{report}");
}
