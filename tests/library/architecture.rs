//! The rules of `docs/architecture.md` on imports, checked on the source text.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

/// A module's or an item's path from the crate's root.
type Route = Vec<String>;

/// Each module's code, without its comments and its tests.
fn sources(folder: &Path, module: &[String], found: &mut BTreeMap<Route, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let inner: Route = module.iter().cloned().chain(Some(name.clone()).filter(|name| name != "mod")).collect();
        let is_rust = path.extension().map_or(name != "page", |ending| ending == "rs");
        if !is_rust || ["tests", "lib", "main"].contains(&name.as_str()) {
        } else if path.is_dir() {
            sources(&path, &inner, found);
        } else {
            let text = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            found
                .insert(inner, code.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n"));
        }
    }
}

/// The paths that code names through `crate`, `super` or `self`. A group in braces gives one for each member.
fn named_paths(module: &[String], code: &str) -> BTreeSet<Route> {
    let is_in_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut paths = BTreeSet::new();
    for (start, _) in ["crate::", "super::", "self::"].into_iter().flat_map(|root| code.match_indices(root)) {
        if code[..start].ends_with(':') || code[..start].ends_with("pub(in ") {
            continue;
        }
        let rest = &code[start..];
        let (stem, rest) = rest.split_at(rest.find(|character| !is_in_word(character) && character != ':').unwrap());
        let group =
            rest.strip_prefix('{').filter(|_| stem.ends_with("::")).map_or("", |rest| rest.split('}').next().unwrap());
        for member in group.split(',').map(str::trim).filter(|member| group.is_empty() || !member.is_empty()) {
            let mut path = module.to_vec();
            for segment in format!("{stem}{member}").split("::") {
                match segment {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    "self" => {}
                    name => path.push(name.to_owned()),
                }
            }
            paths.insert(path);
        }
    }
    paths
}

/// Which module imports which. A folder's own file imports each of its modules that it does more than declare.
fn imports() -> Vec<(Route, Route)> {
    let mut modules = BTreeMap::new();
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut modules);
    let home =
        |path: Route| (1..=path.len()).rev().map(|end| path[..end].to_vec()).find(|home| modules.contains_key(home));
    let mut imports = Vec::new();
    for (module, code) in &modules {
        let is_used_child = |child: &&Route| {
            child.split_last().is_some_and(|(name, parent)| {
                let uses = code.match_indices(&format!("{name}::")).any(|(start, _)| !code[..start].ends_with(':'));
                parent == module && uses
            })
        };
        let used =
            named_paths(module, code).into_iter().filter_map(home).chain(modules.keys().filter(is_used_child).cloned());
        imports.extend(used.filter(|used| used != module).map(|used| (module.clone(), used)));
    }
    imports
}

/// The rings among the entries of any one folder: its files, its own `mod.rs`, and its folders taken whole.
fn cycles(imports: &[(Route, Route)]) -> Vec<Vec<String>> {
    let siblings = imports.iter().map(|(from, to)| {
        let shared = from.iter().zip(to).take_while(|(from, to)| from == to).count();
        [from, to]
            .map(|module| if module.len() > shared { module[..=shared].join("/") } else { module.join("/") + "/mod" })
    });
    let mut names = IndexSet::new();
    let links = siblings.map(|ends| <(_, _)>::from(ends.map(|name| names.insert_full(name).0)));
    let rings = kosaraju_scc(&DiGraph::<(), (), usize>::from_edges(links)).into_iter().filter(|ring| ring.len() > 1);
    rings.map(|ring| ring.iter().map(|entry| names[entry.index()].clone()).collect()).collect()
}

#[test]
fn imports_run_one_way_between_folders_and_inside_each() {
    let mut imports = imports();
    assert_eq!(cycles(&imports), Vec::<Vec<String>>::new());
    imports.push((vec!["solve".to_owned(), "control".to_owned()], vec!["solve".to_owned(), "solution".to_owned()]));
    assert_eq!(cycles(&imports).len(), 1, "a cycle would go unseen");
}

#[test]
fn a_floor_imports_only_the_floors_below() {
    const FLOORS: [&str; 8] = ["game", "solve", "formats", "draw", "explain", "export", "teach", "explorer"];
    let level = |module: &Route| FLOORS.iter().position(|floor| *floor == module[0]).unwrap_or(FLOORS.len());
    for (from, to) in imports() {
        assert!(level(&from) >= level(&to), "{from:?} imports {to:?}");
        assert!(from[0] != "formats" || to[0] != "solve", "{from:?} imports {to:?}");
    }
}

#[test]
fn the_solver_is_entered_only_by_its_door() {
    let entering: Vec<_> = imports()
        .into_iter()
        .filter(|(from, to)| !["solve", "general"].contains(&from[0].as_str()) && to[0] == "solve")
        .collect();
    assert!(entering.len() > 10, "no import of the solver was recognised");
    assert_eq!(entering.iter().find(|(_, to)| to.len() > 1), None);
}

#[test]
fn only_a_host_names_a_terminal_a_file_a_thread_or_a_clock() {
    let mut modules = BTreeMap::new();
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut modules);
    let naming = |floor: &str| -> Vec<&str> {
        let names = |word: &&str| modules.iter().any(|(module, code)| module[0] == floor && code.contains(word));
        ["crossterm", "fs::", "thread::", "Instant", "SystemTime", "env::"].into_iter().filter(names).collect()
    };
    for floor in ["game", "draw", "explain", "export", "teach", "explorer"] {
        assert_eq!(naming(floor), [""; 0], "{floor}");
    }
    assert!(naming("terminal").contains(&"crossterm"));
}
