//! The whole method, on one screen.

use crate::explain::prose::Page;

pub(crate) fn recipe() -> Page {
    let mut page = Page::titled("The recipe: one rank, for each player");
    include_str!("../../assets/recipe.txt").lines().for_each(|line| page.say(line));
    page
}
