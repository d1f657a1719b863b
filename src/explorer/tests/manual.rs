//! The manual's page on keys against the key table.

use itertools::Itertools;

use crate::explorer::keys::{GROUPS, key_name};

#[test]
fn the_manual_lists_exactly_the_key_table() {
    let bindings = GROUPS.iter().flat_map(|group| group.1);
    let expected = bindings.map(|binding| {
        format!("| {} | {} |", binding.keys.iter().map(|&key| format!("`{}`", key_name(key))).join(" "), binding.help)
    });
    let page = include_str!("../../../docs/keys.md");
    let listed = page.split("## Reading the screen").next().unwrap().lines().filter(|line| line.starts_with("| `"));
    assert_eq!(listed.collect_vec(), expected.collect_vec());
}
