//! Tests that the manual's page about keys agrees with the table of key bindings.

use itertools::Itertools;

use crate::explorer::keys::{EDIT_KEY_GROUPS, KEY_GROUPS, key_name};

#[test]
fn the_manual_lists_exactly_the_key_tables() {
    let pages = [include_str!("../../../docs/reference/keys.md"), include_str!("../../../docs/how-to/edit-a-game.md")];
    for (groups, page) in [KEY_GROUPS, EDIT_KEY_GROUPS].into_iter().zip(pages) {
        let expected = groups.iter().flat_map(|group| group.1).map(|binding| {
            format!(
                "| {} | {} |",
                binding.keys.iter().map(|&key| format!("`{}`", key_name(key))).join(" "),
                binding.help
            )
        });
        let listed = page.split("## Reading the screen").next().unwrap().lines().filter(|line| line.starts_with("| `"));
        assert_eq!(listed.collect_vec(), expected.collect_vec());
    }
}
