//! Finds which modules of `src` import which. It reads Rust tokens, so it also sees paths inside macros and attributes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The path of a module or an item from the crate's root. The root's own path is empty.
pub type ItemPath = Vec<String>;

/// The source text of each module. Files of tests are left out.
pub type Sources = BTreeMap<ItemPath, String>;

pub fn read_sources() -> Sources {
    fn read(folder: &Path, module: &[String], sources: &mut Sources) {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let child = [module, &[name.to_owned()]].concat();
            if name == "tests" || name == "node_modules" || path.ends_with("src/main.rs") {
            } else if path.is_dir() {
                read(&path, &child, sources);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let module = if name == "mod" || path.ends_with("src/lib.rs") { module.to_vec() } else { child };
                sources.insert(module, std::fs::read_to_string(&path).unwrap());
            }
        }
    }
    let mut sources = Sources::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut sources);
    sources
}

/// Returns every pair of a module and another module that it imports. A name that `lib.rs` re-exports counts as an
/// import of the root.
pub fn imports(sources: &Sources) -> BTreeSet<(ItemPath, ItemPath)> {
    let mut imports = BTreeSet::new();
    for (module, text) in sources {
        let paths = written_paths(text);
        let resolve = |path: &WrittenPath, aliases: &BTreeMap<&str, ItemPath>| {
            let mut resolved = [module.as_slice(), &path.inline_modules].concat();
            let first = path.segments[0].as_str();
            if let Some(target) = aliases.get(first) {
                return Some([target, &path.segments[1..]].concat());
            }
            let is_child = sources.contains_key(&[module.as_slice(), &path.segments[..1]].concat());
            if !is_child && !["crate", "super", "self"].contains(&first) {
                return None;
            }
            for segment in &path.segments {
                match segment.as_str() {
                    "crate" => resolved.clear(),
                    "super" => drop(resolved.pop()),
                    "self" | "*" => {}
                    name => resolved.push(name.to_owned()),
                }
            }
            Some(resolved)
        };
        // After `use crate::solve as s`, a path such as `s::arena` continues from that module.
        let mut aliases = BTreeMap::new();
        for path in paths.iter().filter(|path| path.imported_as.is_some()) {
            if let Some(target) = resolve(path, &aliases).filter(|target| sources.contains_key(target)) {
                aliases.insert(path.imported_as.as_deref().unwrap(), target);
            }
        }
        for mut target in paths.iter().filter_map(|path| resolve(path, &aliases)) {
            while !sources.contains_key(&target) {
                target.pop();
            }
            if target != *module {
                imports.insert((module.clone(), target));
            }
        }
    }
    imports
}

/// A path as it stands in a file, such as `super::graph::Stage`.
pub struct WrittenPath {
    pub segments: Vec<String>,
    /// The `mod name { … }` blocks around the path.
    inline_modules: Vec<String>,
    /// The name that the path gets, if it is part of a `use`.
    imported_as: Option<String>,
}

/// Returns the paths in a file, outside its tests. A group such as `a::{b, c::d}` gives one path for each member.
pub fn written_paths(text: &str) -> Vec<WrittenPath> {
    let mut paths = Vec::new();
    scan(text.parse().unwrap(), &[], &mut paths);
    paths
}

fn scan(stream: TokenStream, inline_modules: &[String], paths: &mut Vec<WrittenPath>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let word = |at: usize| word_at(&tokens, at);
    let mut at = 0;
    while at < tokens.len() {
        let previous = if at > 0 { word(at - 1) } else { String::new() };
        match &tokens[at] {
            // These would bring in code under a name that hides where it comes from.
            _ if word(at) == "include" && word(at + 1) == "!" || word(at) == "extern" && word(at + 1) == "crate" => {
                panic!("`{} {}` hides an import", word(at), word(at + 1))
            }
            TokenTree::Group(attribute) if previous == "#" => {
                let inner: Vec<TokenTree> = attribute.stream().into_iter().collect();
                let name = word_at(&inner, 0);
                assert!(!["path", "macro_use", "macro_export"].contains(&name.as_str()), "`#[{name}]` hides an import");
                if name != "doc" {
                    // serde and clap take paths in quotes.
                    scan(attribute.to_string().replace('"', " ").parse().unwrap_or_default(), inline_modules, paths);
                }
            }
            // A visibility such as `pub(in crate::solve)` names a module but does not import it.
            TokenTree::Group(_) if previous == "pub" => {}
            TokenTree::Group(_) if at >= 2 && word(at - 2) == "mod" && previous == "tests" => {}
            TokenTree::Group(body) if at >= 2 && word(at - 2) == "mod" => {
                scan(body.stream(), &[inline_modules, &[previous]].concat(), paths);
            }
            _ if previous == "use" && word(at) != "<" => {
                at = read_path(&tokens, at, &[], true, inline_modules, paths);
                continue;
            }
            TokenTree::Ident(_) if is_separator(&tokens, at + 1) => {
                at = read_path(&tokens, at, &[], false, inline_modules, paths);
                continue;
            }
            TokenTree::Group(group) => scan(group.stream(), inline_modules, paths),
            _ => {}
        }
        at += 1;
    }
}

/// Reads the path that begins at `at` and continues `prefix`. Returns the index of the token after it.
fn read_path(
    tokens: &[TokenTree],
    mut at: usize,
    prefix: &[String],
    is_use: bool,
    inline_modules: &[String],
    paths: &mut Vec<WrittenPath>,
) -> usize {
    let mut segments = prefix.to_vec();
    loop {
        match tokens.get(at) {
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => {
                let inner: Vec<TokenTree> = group.stream().into_iter().collect();
                for member in inner.split(|token| token.to_string() == ",").filter(|member| !member.is_empty()) {
                    read_path(member, 0, &segments, is_use, inline_modules, paths);
                }
                return at + 1;
            }
            Some(token) if matches!(token, TokenTree::Ident(_)) || word_at(tokens, at) == "*" => {
                segments.push(token.to_string().trim_start_matches("r#").to_owned());
                at += 1;
            }
            _ if segments.is_empty() => return at + 1,
            _ => break,
        }
        if !is_separator(tokens, at) {
            break;
        }
        at += 2;
    }
    // A function may have the name of a module beside it, as `solve::verify` does.
    if matches!(tokens.get(at), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis) {
        *segments.last_mut().unwrap() += "()";
    }
    let own_name = segments.iter().rev().find(|segment| *segment != "self").cloned();
    let name = if word_at(tokens, at) == "as" { Some(word_at(tokens, at + 1)) } else { own_name };
    paths.push(WrittenPath { segments, inline_modules: inline_modules.to_vec(), imported_as: name.filter(|_| is_use) });
    at
}

/// Returns the text of a word or a punctuation mark, and an empty text for anything else.
fn word_at(tokens: &[TokenTree], at: usize) -> String {
    match tokens.get(at) {
        Some(token @ (TokenTree::Ident(_) | TokenTree::Punct(_))) => token.to_string(),
        _ => String::new(),
    }
}

fn is_separator(tokens: &[TokenTree], at: usize) -> bool {
    word_at(tokens, at) == ":" && word_at(tokens, at + 1) == ":"
}
