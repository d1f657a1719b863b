//! Tests typed input: other keyboard layouts, numbers as answers, and pasted text.

use super::open;
use crate::explorer::actions::input::Input;
use crate::explorer::keys::Key;
use crate::explorer::state::{Effect, OpenRequest};
use crate::headless::Headless;

/// Opens a lesson that asks for the worst regret of a move named `x`. `ending` holds the remaining YAML fields of that
/// move, such as `to: T, cost: 2.5`.
///
/// The player's only other move goes to the target `T` and costs nothing. So if `x` also goes to `T`, the answer is the
/// cost of `x`. If `x` goes to `B`, the game never ends and the answer is ∞.
fn asked_about(ending: &str) -> Headless {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("lesson.yaml");
    let edges = format!("[{{from: A, label: x, {ending}}}, {{from: A, to: T}}, {{from: B, to: B}}]");
    let game = format!("{{start: A, targets: [T], nodes: {{A: 1, B: 2}}, edges: {edges}}}");
    let text = format!("title: T\ngames: {{g: {game}}}\npages: [{{game: g, task: {{find: risk, after: [x]}}}}]");
    std::fs::write(&file, text).unwrap();
    Headless::started(OpenRequest::OwnLesson(file))
}

#[test]
fn commands_work_under_cyrillic_and_greek_layouts() {
    for (latin, others) in
        [("n n ] p w", ["т т ъ з ц", "ν ν ] π ς"]), ("G s i", ["П і ш", "Γ σ ι"]), ("E a", ["У ф", "Ε α"])]
    {
        for other in others {
            assert_eq!(open("centipede").press(other).screen(), open("centipede").press(latin).screen(), "{other}");
        }
    }
    for (keys, quits) in [("й", true), ("ν ;", true), (";", false), ("ν n ;", false)] {
        assert_eq!(matches!(open("centipede").press(keys).app.effect, Some(Effect::Quit)), quits, "{keys}");
    }
    open("centipede").press("/ тν").shows("> тν");
}

#[test]
fn a_number_answer_is_read_as_it_was_typed_or_else_refused() {
    for typed in ["2,5", "2.5", "+5/2", "2,50"] {
        asked_about("to: T, cost: 2.5").press(typed).shows(&format!("> {typed}_")).press("Enter").shows("✓ Right");
    }
    for typed in ["inf", "Inf", "INFINITY", "∞"] {
        asked_about("to: B").press(typed).press("Enter").shows("✓ Right");
    }
    for (typed, cost) in [("1,500", "1500"), ("1,500", "1.5"), ("1 Space 1/2", "5.5"), ("2x5", "25"), ("2,5,", "2.5")] {
        asked_about(&format!("to: T, cost: {cost}")).press(typed).press("Enter").shows("Type a number, such as");
    }
    asked_about("to: T, cost: 25").press("2,5 Enter").shows("Not yet").press("2 w").shows("How to work it out");
}

#[test]
fn a_paste_reaches_answers_prompts_and_the_filter_and_ctrl_u_clears_them() {
    let cases = [
        (asked_about("to: B"), "", "2,5\n", "> 2,5_"),
        (open("centipede"), ". m", "3\t5\r\n", "> 3 5_"),
        (open("centipede"), "o", "toll", "Filter: toll"),
    ];
    for (mut explorer, keys, text, shown) in cases {
        explorer.press(keys).send(Input::Paste(text.to_owned()));
        explorer.shows(shown).send(Input::Key(Key::Control('u')));
        explorer.lacks(shown);
    }
}
