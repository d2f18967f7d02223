//! Reads the `<link data-trunk>` tags of `index.html`, so that the quick build has the same list of files as Trunk.

use anyhow::{Context, Result, bail};

const OPENING: &str = "<link data-trunk ";

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Asset<'a> {
    Copied { path: &'a str },
    CopiedFolder { path: &'a str },
    Style { path: &'a str },
    Script { path: &'a str },
    Program { name: &'a str, is_worker: bool },
}

/// The page with each tag replaced by what `replacement` makes of its asset.
pub(super) fn replace(page: &str, mut replacement: impl FnMut(Asset) -> Result<String>) -> Result<String> {
    let mut pieces = page.split(OPENING);
    let mut replaced = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (tag, rest) = piece.split_once('>').context("a tag of index.html is never closed")?;
        replaced += &replacement(asset(tag)?)?;
        replaced += rest;
    }
    Ok(replaced)
}

fn asset(tag: &str) -> Result<Asset<'_>> {
    let value = |name: &str| Some(tag.split_once(&format!("{name}=\""))?.1.split_once('"')?.0);
    Ok(match (value("rel"), value("href"), value("data-bin")) {
        (Some("copy-file"), Some(path), _) => Asset::Copied { path },
        (Some("copy-dir"), Some(path), _) => Asset::CopiedFolder { path },
        (Some("inline"), Some(path), _) if path.ends_with(".css") => Asset::Style { path },
        (Some("inline"), Some(path), _) if path.ends_with(".js") => Asset::Script { path },
        (Some("rust"), _, Some(name)) => Asset::Program { name, is_worker: value("data-type") == Some("worker") },
        _ => bail!("the quick build does not know this tag of index.html: {OPENING}{tag}>"),
    })
}

#[cfg(test)]
mod tests {
    use super::replace;

    #[test]
    fn each_tag_gives_way_to_its_replacement() {
        let page = "<a><link data-trunk rel=\"inline\" href=\"a.css\" /><b>\
                    <link data-trunk rel=\"rust\" href=\"Cargo.toml\"\n data-bin=\"w\" data-type=\"worker\" /><c>";
        assert_eq!(
            replace(page, |asset| Ok(format!("{asset:?}"))).unwrap(),
            r#"<a>Style { path: "a.css" }<b>Program { name: "w", is_worker: true }<c>"#
        );
    }

    #[test]
    fn a_tag_that_only_trunk_knows_is_refused() {
        let error = replace("<link data-trunk rel=\"sass\" href=\"a.scss\" />", |_| Ok(String::new())).unwrap_err();
        assert!(error.to_string().contains("a.scss"), "{error}");
    }
}
