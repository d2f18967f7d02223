//! A crate's modules, and where the items that each of them names are defined.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, ExprLit, Item, ItemMod, Lit, UseTree};

type Segments = Vec<String>;

/// The look-ups that are under way. Meeting one again ends the search, since globs may lead round in a circle.
type Trail = Vec<(Segments, String)>;

/// One module's mention of an item that another defines.
#[derive(Clone, Copy)]
pub(crate) struct Import<'a> {
    pub(crate) from: &'a [String],
    pub(crate) to: &'a [String],
    pub(crate) written: &'a [String],
}

/// Each module, by its path from the crate's root.
#[derive(Default)]
pub(crate) struct Modules(BTreeMap<Segments, Module>);

#[derive(Default)]
struct Module {
    /// The module whose file it lies in: itself, unless it is written inline.
    file: Segments,
    definitions: BTreeSet<String>,
    /// The path behind each name that a `use` brings in.
    aliases: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
    /// Every path in its `use` declarations, its code and its macros.
    mentions: BTreeSet<Segments>,
}

enum Meaning {
    Module(Segments),
    ItemOf(Segments),
    /// Something from another crate.
    Foreign,
}

impl Modules {
    pub(crate) fn read(root: &Path) -> Result<Self> {
        let mut modules = Self::default();
        modules.read_file(&[], root, &root.with_file_name(""))?;
        Ok(modules)
    }

    /// `folder` is where its submodules' files are.
    fn read_file(&mut self, path: &[String], file: &Path, folder: &Path) -> Result<()> {
        let text = fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))?;
        let syntax = syn::parse_file(&text).with_context(|| format!("cannot parse {}", file.display()))?;
        self.read_items(path, path, &syntax.items, file, folder)
    }

    fn read_items(
        &mut self,
        path: &[String],
        owner: &[String],
        items: &[Item],
        file: &Path,
        folder: &Path,
    ) -> Result<()> {
        let mut module = Module { file: owner.to_vec(), ..Module::default() };
        for item in items {
            let Item::Mod(child) = item else {
                module.definitions.extend(defined_name(item));
                module.visit_item(item);
                continue;
            };
            if child.attrs.iter().any(is_cfg_test) {
                continue;
            }
            let name = child.ident.to_string();
            let child_folder = folder.join(&name);
            let child_path = [path, &[name]].concat();
            if let Some((_, items)) = &child.content {
                self.read_items(&child_path, owner, items, file, &child_folder)?;
            } else if let Some(given) = path_attribute(child) {
                let given = file.with_file_name(given);
                self.read_file(&child_path, &given, &given.with_file_name(""))?;
            } else {
                let beside = child_folder.with_extension("rs");
                let child_file = if beside.exists() { beside } else { child_folder.join("mod.rs") };
                self.read_file(&child_path, &child_file, &child_folder)?;
            }
        }
        self.0.insert(path.to_vec(), module);
        Ok(())
    }

    pub(crate) fn imports(&self) -> Vec<Import<'_>> {
        let mut imports = Vec::new();
        for (path, module) in &self.0 {
            for written in &module.mentions {
                if let Meaning::ItemOf(home) = self.resolve(path, written, &Trail::new())
                    && self.0[&home].file != module.file
                {
                    imports.push(Import { from: &module.file, to: &self.0[&home].file, written });
                }
            }
        }
        imports
    }

    /// What a path means where it is written.
    fn resolve(&self, scope: &[String], path: &[String], trail: &Trail) -> Meaning {
        let mut here = scope.to_vec();
        for (index, segment) in path.iter().enumerate() {
            match segment.as_str() {
                "crate" => here.clear(),
                "super" => here.truncate(here.len().saturating_sub(1)),
                "self" => {}
                name => match self.look_up(&here, name, index + 1 < path.len(), trail) {
                    Some(Meaning::Module(module)) => here = module,
                    Some(meaning) => return meaning,
                    None if index == 0 => return Meaning::Foreign,
                    // The crate compiles, so a macro must define it there.
                    None => return Meaning::ItemOf(here),
                },
            }
        }
        Meaning::Module(here)
    }

    /// What a name means in a module. A function may share its name with a module, which is meant if more follows.
    fn look_up(&self, scope: &[String], name: &str, more_follows: bool, trail: &Trail) -> Option<Meaning> {
        let module = &self.0[scope];
        let child = [scope, &[name.to_owned()]].concat();
        let is_child = self.0.contains_key(&child);
        if is_child && more_follows {
            return Some(Meaning::Module(child));
        }
        let step = (scope.to_vec(), name.to_owned());
        if trail.contains(&step) {
            return None;
        }
        let trail = [&trail[..], &[step]].concat();
        let is_defined = module.definitions.contains(name);
        match module.aliases.get(name) {
            Some(path) if more_follows || !is_defined => Some(self.resolve(scope, path, &trail)),
            _ if is_defined => Some(Meaning::ItemOf(scope.to_vec())),
            _ if is_child => Some(Meaning::Module(child)),
            _ => module.globs.iter().find_map(|glob| match self.resolve(scope, glob, &trail) {
                Meaning::Module(source) => self.look_up(&source, name, more_follows, &trail),
                Meaning::ItemOf(_) | Meaning::Foreign => None,
            }),
        }
    }
}

impl Module {
    fn add_use(&mut self, prefix: &[String], tree: &UseTree) {
        let extended = |ident: &syn::Ident| [prefix, &[ident.to_string()]].concat();
        match tree {
            UseTree::Path(step) => self.add_use(&extended(&step.ident), &step.tree),
            UseTree::Name(leaf) if leaf.ident == "self" => {
                self.add_alias(prefix[prefix.len() - 1].clone(), extended(&leaf.ident))
            }
            UseTree::Name(leaf) => self.add_alias(leaf.ident.to_string(), extended(&leaf.ident)),
            UseTree::Rename(leaf) => self.add_alias(leaf.rename.to_string(), extended(&leaf.ident)),
            UseTree::Glob(_) => {
                self.globs.push(prefix.to_vec());
                self.mentions.insert(prefix.to_vec());
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_use(prefix, tree);
                }
            }
        }
    }

    fn add_alias(&mut self, name: String, path: Segments) {
        self.aliases.insert(name, path.clone());
        self.mentions.insert(path);
    }

    /// A macro's input has no known syntax, so every run of names with `::` between them is taken for a path.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let mut paths: Vec<Segments> = Vec::new();
        let mut signs = String::new();
        let mut follows_name = false;
        for token in tokens {
            match &token {
                TokenTree::Punct(sign) => {
                    signs.push(sign.as_char());
                    continue;
                }
                TokenTree::Ident(name) => match paths.last_mut() {
                    Some(path) if follows_name && signs == "::" => path.push(name.to_string()),
                    // A field or a method.
                    _ if signs == "." => {}
                    _ => paths.push(vec![name.to_string()]),
                },
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                TokenTree::Literal(_) => {}
            }
            follows_name = matches!(token, TokenTree::Ident(_)) && signs != ".";
            signs.clear();
        }
        self.mentions.extend(paths);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_use(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            self.mentions.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        self.add_tokens(tokens.clone());
    }
}

fn defined_name(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Union(item) => &item.ident,
        _ => return None,
    };
    Some(name.to_string())
}

fn is_cfg_test(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg") && attribute.parse_args::<syn::Ident>().is_ok_and(|condition| condition == "test")
}

fn path_attribute(module: &ItemMod) -> Option<PathBuf> {
    let attribute = module.attrs.iter().find(|attribute| attribute.path().is_ident("path"))?;
    match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(path), .. }) => Some(path.value().into()),
        _ => None,
    }
}
