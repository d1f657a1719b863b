//! The recipe, which is a one-screen summary of how to solve a game by hand. The `R` key opens it.

use crate::explain::prose::Page;

pub(crate) fn recipe() -> Page {
    let mut page = Page::titled("The recipe: one rank, for each player");
    include_str!("../../assets/recipe.txt").lines().for_each(|line| page.say(line));
    page
}
