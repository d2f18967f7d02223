//! System packages, the only part of the set-up that needs root.

use anyhow::{Result, bail};

use crate::shell::{command, find, output, run};

pub(super) fn has_apt() -> bool {
    find("apt-get").is_some()
}

pub(super) fn install(packages: &[&str]) -> Result<()> {
    if packages.is_empty() {
        return Ok(());
    }
    let list = packages.join(" ");
    if !has_apt() {
        bail!("install what Debian calls {list} with your system's package manager, then run this again");
    }
    let is_root = output(&mut command("id", &["-u"])).is_some_and(|id| id == "0");
    eprintln!("Installing Debian packages{}: {list}", if is_root { "" } else { " with sudo" });
    let apt = |arguments: &[&str]| {
        let mut apt = if is_root { command("env", &[]) } else { command("sudo", &["env"]) };
        run(apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]).args(arguments))
    };
    apt(&["update"])?;
    apt(&[&["install", "--yes", "--no-install-recommends"], packages].concat())
}

pub(super) fn install_missing(packages: &[&str]) -> Result<()> {
    let is_installed = |package: &str| {
        output(&mut command("dpkg-query", &["--show", "--showformat=${db:Status-Status}", package]))
            .is_some_and(|status| status == "installed")
    };
    install(&packages.iter().copied().filter(|package| !is_installed(package)).collect::<Vec<_>>())
}
