//! Snapshot tests of whole screens. Before you accept a changed snapshot, read it as a student would.

use crate::explorer::state::{OpenRequest, Settings};
use crate::explorer::tests::{LARGE, SMALL, open_with};
use crate::explorer::theme::ColourDepth;
use crate::headless::Headless;

#[test]
fn screens_at_both_sizes() {
    let scenes = [
        ("start", "centipede", ""),
        ("product", "centipede", "N N n > > >"),
        ("attractor", "centipede", "N N N n n n"),
        ("end", "centipede", "G"),
        ("why", "centipede", "w Enter"),
        ("sometimes", "best-alternative", "]"),
        ("cycle", "robot-corridor", "]"),
        ("levels", "unbounded-wait", "] N N n n"),
        ("neighbourhood", "centipede-100", "M / R50 Enter j"),
        ("folded", "centipede-100", "]"),
        ("table", "toll-road", "] T"),
        ("machine", "memory-needed", "] ] i"),
        ("matrix", "matrix", "]"),
        ("large_matrix", "travelers-dilemma", "]"),
    ];
    for (scene, game, keys) in scenes {
        for size in [SMALL, LARGE] {
            insta::assert_snapshot!(
                format!("{scene}_{}", size.0),
                open_with(game, Settings::default(), size).press(keys).screen()
            );
        }
    }
}

#[test]
fn picker_and_help() {
    let mut picker = Headless::started(OpenRequest::Picker);
    insta::assert_snapshot!("picker", picker.screen());
    insta::assert_snapshot!("help", picker.press("?").screen());
}

#[test]
fn ascii_without_colour() {
    let settings = Settings { ascii: true, colours: ColourDepth::None, ..Settings::default() };
    insta::assert_snapshot!("ascii", open_with("centipede", settings, SMALL).press("] j j").screen());
}
