//! Tests that the manual's page about keys agrees with the table of key bindings.

use itertools::Itertools;

use crate::explorer::keys::{EDIT_KEY_GROUPS, KEY_GROUPS, key_name};

#[test]
fn the_manual_lists_exactly_the_key_tables() {
    let expected = KEY_GROUPS.iter().chain(EDIT_KEY_GROUPS).flat_map(|group| group.1).map(|binding| {
        let keys = binding.keys.iter().map(|&key| format!("`{}`", key_name(key))).join(" ");
        format!("| {keys} | {} |", binding.help)
    });
    let listed = include_str!("../../../docs/reference/keys.md").lines().filter(|line| line.starts_with("| `"));
    assert_eq!(listed.collect_vec(), expected.collect_vec());
}
