//! Checks the rules of `docs/architecture.md` on the source text. Each rule is also shown to fail on a planted mistake.

mod imports;

use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use self::imports::{ItemPath, Sources, imports, read_sources, written_paths};

/// The modules of `src`, from the lowest layer to the highest. A module may import only those before it.
const LAYERS: &[&str] = &[
    "game",
    "solve",
    "formats",
    "draw",
    "explain",
    "export",
    "teach",
    "explorer",
    "handouts",
    "disk",
    "terminal",
    "cli",
    "general",
    "two_players",
    "headless",
    "python",
    "web",
];

/// The layers that must run anywhere, including a web page.
const PORTABLE_LAYERS: &[&str] = &["game", "draw", "explain", "export", "teach", "explorer", "handouts"];

fn path(text: &str) -> ItemPath {
    text.split("::").map(str::to_owned).collect()
}

/// Returns the crate's modules with no code in them, except that `module` holds `code`.
fn planted(module: &str, code: &str) -> Sources {
    let mut sources: Sources = read_sources().into_keys().map(|module| (module, String::new())).collect();
    sources.get_mut(&path(module)).unwrap().push_str(code);
    sources
}

fn upward_imports(sources: &Sources) -> Vec<(ItemPath, ItemPath)> {
    let level = |module: &ItemPath| match module.first() {
        Some(name) => LAYERS.iter().position(|layer| layer == name).unwrap_or_else(|| panic!("add {name} to LAYERS")),
        None => LAYERS.len(),
    };
    let starts_with = |module: &ItemPath, name: &str| module.first().is_some_and(|first| first == name);
    let is_upward = |(from, to): &(ItemPath, ItemPath)| {
        level(from) < level(to) || starts_with(from, "formats") && starts_with(to, "solve")
    };
    imports(sources).into_iter().filter(is_upward).collect()
}

#[test]
fn a_layer_imports_only_the_layers_below_it() {
    assert_eq!(upward_imports(&read_sources()), []);
}

#[test]
fn an_upward_import_is_found_in_every_form() {
    for code in [
        "use crate::explorer::App;",
        "pub(crate) use crate::explorer as upper;",
        "use crate::explorer::*;",
        "use crate::{game::Cost, explorer::App};",
        "use crate::{game::{Cost, Player}, explorer::{self, App}};",
        "use {std::fmt, crate::explorer::App};",
        "use crate :: explorer :: App;",
        "use super::super::explorer::App;",
        "use self::super::{super::explorer::App};",
        "use crate as root; fn f(_: root::explorer::App) {}",
        "use crate::Solution;",
        "use crate::*;",
        "fn f() { use crate::explorer::App; }",
        "fn f() { crate::explorer::run::<u8>(); }",
        "fn f(app:crate::explorer::App) {}",
        "type T = Vec<<crate::explorer::App as Default>::Output>;",
        "fn f() { println!(\"{}\", crate::explorer::NAME); }",
        "macro_rules! m { () => { $crate::explorer::run() } }",
        "#[serde(with = \"crate::explorer::keys\")] struct S;",
        "mod inner { use super::super::super::explorer::App; }",
        "#[cfg(test)]\nmod tests {}\nuse crate::explorer::App;",
        "const URL: &str = \"file://\"; use crate::explorer::App;",
    ] {
        assert_ne!(upward_imports(&planted("solve::control", code)), [], "{code}");
    }
    assert_ne!(upward_imports(&planted("formats::read", "use crate::solve::Control;")), []);
}

#[test]
fn what_only_looks_like_an_upward_import_is_not_one() {
    for code in [
        "use crate::game::Cost;",
        "/// See [`crate::explorer`].\nstruct S; // crate::explorer::App",
        "const TEXT: &str = \"crate::explorer::App\";",
        "pub(in crate::solve) struct S; pub(crate) struct T;",
        "mod inner { use super::super::Control; }",
        "#[cfg(test)]\nmod tests { use crate::explorer::App; }",
    ] {
        assert_eq!(upward_imports(&planted("solve::control", code)), [], "{code}");
    }
}

#[test]
fn code_that_would_hide_an_import_is_refused() {
    for code in ["#[path = \"../explorer/keys.rs\"] mod keys;", "include!(\"../keys.rs\");", "extern crate self as c;"]
    {
        assert!(std::panic::catch_unwind(|| written_paths(code)).is_err(), "{code}");
    }
}

/// Returns the import cycles among the entries of any one folder: its files, its `mod.rs`, and its subfolders.
fn cycles(sources: &Sources) -> Vec<Vec<String>> {
    let mut names = IndexSet::new();
    let mut edges = Vec::new();
    for (from, to) in imports(sources) {
        let shared = from.iter().zip(&to).take_while(|(from, to)| from == to).count();
        let entry = |module: ItemPath| module.get(..=shared).map_or(module.join("/") + "/mod", |path| path.join("/"));
        edges.push((names.insert_full(entry(from)).0, names.insert_full(entry(to)).0));
    }
    let components = kosaraju_scc(&DiGraph::<(), (), usize>::from_edges(edges));
    let cycles = components.into_iter().filter(|component| component.len() > 1);
    cycles.map(|cycle| cycle.iter().map(|entry| names[entry.index()].clone()).collect()).collect()
}

#[test]
fn imports_run_one_way_inside_each_folder() {
    let mut sources = read_sources();
    assert_eq!(cycles(&sources), Vec::<Vec<String>>::new());
    sources.get_mut(&path("solve::control")).unwrap().push_str("use super::solution::Solution;");
    assert_eq!(cycles(&sources).len(), 1);
}

#[test]
fn other_layers_use_only_what_the_solver_exports() {
    let inner_imports = |sources: &Sources| -> Vec<_> {
        let is_outside = |module: &ItemPath| module.first().is_none_or(|name| name != "solve" && name != "general");
        imports(sources).into_iter().filter(|(from, to)| is_outside(from) && to.len() > 1 && to[0] == "solve").collect()
    };
    assert_eq!(inner_imports(&read_sources()), []);
    assert_ne!(inner_imports(&planted("explorer::keys", "use crate::solve; type C = solve::control::Control;")), []);
}

#[test]
fn only_a_host_uses_a_terminal_a_file_a_thread_or_a_clock() {
    const FOR_HOSTS: [&str; 7] = ["crossterm", "fs", "thread", "Instant", "SystemTime", "env", "process"];
    let offenders = |sources: Sources| -> Vec<ItemPath> {
        let needs_host = |text: &str| {
            written_paths(text).iter().flat_map(|path| &path.segments).any(|name| FOR_HOSTS.contains(&name.as_str()))
        };
        let is_portable = |module: &ItemPath| module.first().is_some_and(|name| PORTABLE_LAYERS.contains(&&**name));
        sources
            .into_iter()
            .filter(|(module, text)| is_portable(module) && needs_host(text))
            .map(|pair| pair.0)
            .collect()
    };
    assert_eq!(offenders(read_sources()), Vec::<ItemPath>::new());
    assert_eq!(offenders(planted("explorer::keys", "use std::{fmt, fs as files};")), [path("explorer::keys")]);
}
