//! Typing: other keyboard layouts, number answers, and pasted text.

use super::open;
use crate::explorer::state::Effect;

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
