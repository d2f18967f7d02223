//! Builds the page into `dist/`, and seals it as one release.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::words::LANGUAGES;
use crate::paths::{files_in, project_root};
use crate::setup;
use crate::shell::run;

pub(crate) const PROFILE: &str = "page";

pub(crate) fn build() -> Result<PathBuf> {
    let mut trunk = setup::trunk()?;
    eprintln!(
        "Compiling and optimizing the release: about 4 minutes on two cores the first time, and 3 after a change"
    );
    // Trunk would link one program after the other, each on one core.
    run(&mut setup::wasm_tools()?.build_programs(PROFILE))?;
    run(trunk.args(["build", "--release", "--cargo-profile", PROFILE]))?;
    let dist = project_root().join("dist");
    seal(&dist)?;
    Ok(dist)
}

fn seal(dist: &Path) -> Result<()> {
    let (worker_folder, languages) = (hash_worker(dist)?, hash_folder(dist, LANGUAGES)?);
    let page = fs::read_to_string(dist.join("index.html"))?;
    let page = replace_once(&page, &format!("\"{LANGUAGES}/"), &format!("\"{languages}/"))?;
    let page = with_program_first(&page)?;
    let head = format!(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"{}\"><meta name=\"worker-folder\" content=\"{worker_folder}/\"><title>",
        content_security_policy(&page)
    );
    fs::write(dist.join("index.html"), replace_once(&page, "<title>", &head)?)?;

    let mut entries = Vec::new();
    for name in files_in(dist)? {
        entries.push(format!("[\"{name}\", \"{}\"]", integrity(&fs::read(dist.join(&name))?)));
    }
    let files = format!("[{}]", entries.join(", "));
    let script = fs::read_to_string(project_root().join("web/offline.js"))?;
    let script = replace_once(&script, "FILES = []", &format!("FILES = {files}"))?;
    let script = replace_once(&script, "RELEASE = \"\"", &format!("RELEASE = \"{}\"", short_hash(files.as_bytes())))?;
    Ok(fs::write(dist.join("offline.js"), script)?)
}

/// Trunk has the browser ask for the page's program last, when it may have no connection to spare.
fn with_program_first(page: &str) -> Result<String> {
    let mut tags = page.match_indices("<link ").filter_map(|(start, _)| page[start..].split_inclusive('>').next());
    let preload = tags.find(|tag| tag.contains(".wasm\"")).context("Trunk preloads no program")?;
    replace_once(&page.replace(preload, ""), "<link ", &format!("{preload}<link "))
}

/// Trunk does not hash the workers' file names, so a cache could pair a new page with an old worker.
fn hash_worker(dist: &Path) -> Result<String> {
    let files = files_in(dist)?;
    fs::create_dir(dist.join("worker"))?;
    for name in files.iter().filter(|name| name.contains("worker") && !name.contains('/')) {
        fs::rename(dist.join(name), dist.join("worker").join(name))?;
    }
    hash_folder(dist, "worker")
}

/// Puts a hash of a folder's files into its name, and gives that name.
fn hash_folder(dist: &Path, name: &str) -> Result<String> {
    let plain = dist.join(name);
    let contents = files_in(&plain)?.iter().map(|file| fs::read(plain.join(file))).collect::<Result<Vec<_>, _>>()?;
    let hashed = format!("{name}-{}", short_hash(&contents.concat()));
    fs::rename(plain, dist.join(&hashed))?;
    Ok(hashed)
}

fn content_security_policy(page: &str) -> String {
    let inline_scripts =
        page.split("<script").skip(1).filter_map(|tag| Some(tag.split_once('>')?.1.split_once("</script>")?.0));
    let hashes: String = inline_scripts.map(|script| format!(" '{}'", integrity(script.as_bytes()))).collect();
    format!(
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'{hashes}; style-src 'self' 'unsafe-inline'; \
         img-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'none'"
    )
}

fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    ensure!(text.contains(old), "cannot seal the release: `{old}` is missing");
    Ok(text.replacen(old, new, 1))
}

fn integrity(bytes: &[u8]) -> String {
    format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(bytes)))
}

fn short_hash(bytes: &[u8]) -> String {
    Sha256::digest(bytes)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}
