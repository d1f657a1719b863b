//! Runs the manual's commands, loads its game files, and follows its links.

use std::path::{Path, PathBuf};

use crate::run_in;

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let in_folder = |folder| std::fs::read_dir(root.join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let paths = ["docs", "docs/how-to", "docs/reference"].into_iter().flat_map(in_folder).filter(|path| path.is_file());
    let paths = paths.chain([root.join("README.md")]);
    paths.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"))).collect()
}

/// Each fenced block's language and text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// A `sh` block holds commands. In a `console` block each is followed by the beginning of its output. A
/// `yaml` block that begins with a comment such as `# mine.yaml` is that file for the commands after it. A
/// `csv` block is the file that the text after it names.
#[test]
fn the_commands_run_and_print_what_is_shown() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = tempfile::tempdir().unwrap();
        for (language, text) in blocks(&page) {
            let commands: Vec<(&str, &str)> = match language {
                "sh" => text.lines().map(|line| (line, "")).collect(),
                "console" => text[2..].split("\n$ ").map(|part| part.split_once('\n').unwrap_or((part, ""))).collect(),
                "yaml" => {
                    let name =
                        text.lines().next().and_then(|line| line.strip_prefix("# ")).filter(|name| !name.contains(' '));
                    name.inspect(|name| std::fs::write(folder.path().join(name), text).unwrap());
                    continue;
                }
                "csv" => {
                    let after = page.split_once(text).unwrap().1;
                    std::fs::write(
                        folder.path().join(after.split('`').find(|word| word.contains(".csv")).unwrap()),
                        text,
                    )
                    .unwrap();
                    continue;
                }
                _ => continue,
            };
            for (command, shown) in commands {
                let words: Vec<&str> =
                    command.split_whitespace().take_while(|word| !["#", ">"].contains(word)).collect();
                let (["regret", arguments @ ..] | ["cargo", "run", "--release", "--", arguments @ ..]) = &words[..]
                else {
                    continue;
                };
                // Without a seed, the time that a class's worksheets take would be left to chance.
                let needs_seed = arguments.contains(&"--worksheet") && !arguments.contains(&"--seed");
                let arguments = &[arguments, if needs_seed { &["--seed", "1"] } else { &[] }].concat();
                let in_checkout = words[0] == "cargo";
                let ran = run_in(
                    if in_checkout { Path::new(env!("CARGO_MANIFEST_DIR")) } else { folder.path() },
                    arguments,
                    "",
                );
                // The explorer reads its game, and only then finds that there is no terminal.
                assert!(
                    ran.status == 0 || ran.err.contains("needs a terminal"),
                    "{}: {command}\n{}",
                    path.display(),
                    ran.err
                );
                assert!(
                    ran.out.starts_with(shown.trim_end().trim_end_matches("\n…")),
                    "{}: {command}\n{}",
                    path.display(),
                    ran.out
                );
                count += 1;
            }
        }
    }
    assert!(count >= 20, "only {count} commands were found");
}

#[test]
fn the_game_files_load() {
    let pages = pages();
    let games =
        pages.iter().flat_map(|(_, page)| blocks(page)).filter(|(language, _)| ["yaml", "dot"].contains(language));
    // The commands of their page read the strategy files and the lessons.
    let games = games.filter(|(_, text)| !text.contains("\nplayer:") && !text.contains("\npages:"));
    assert!(
        games.map(|(language, text)| regret::general::parse(text, &format!("example.{language}")).unwrap()).count()
            >= 4
    );
}

#[test]
fn the_links_lead_somewhere() {
    for (path, page) in pages() {
        for link in
            page.split("](").skip(1).filter_map(|rest| rest.split(')').next()).filter(|link| !link.contains("://"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_heading = || {
                std::fs::read_to_string(&target).unwrap().lines().any(|line| anchor_of(line).as_deref() == Some(anchor))
            };
            assert!(target.exists() && (anchor.is_empty() || has_heading()), "{}: {link}", path.display());
        }
    }
}

#[test]
fn the_readme_links_to_every_page() {
    let readme = include_str!("../../README.md");
    for (path, _) in pages().iter().filter(|(path, _)| !path.ends_with("README.md")) {
        let link = path.strip_prefix(env!("CARGO_MANIFEST_DIR")).unwrap().to_str().unwrap().replace('\\', "/");
        assert!(readme.contains(&format!("]({link})")), "{link}");
    }
}

#[test]
fn the_pictures_of_the_tour_show_the_current_screens() {
    let rows = |screen: &str| screen.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    let tour = include_str!("../../docs/tour.md");
    let pictures: Vec<&str> = include_str!("../../assets/tour/screens.txt").split("## ").skip(1).collect();
    assert_eq!(pictures.len(), tour.matches("![").count());
    for picture in pictures {
        let (heading, photographed) = picture.split_once('\n').unwrap();
        let [name, size, keys @ ..] = &heading.split_whitespace().collect::<Vec<_>>()[..] else { panic!("{heading}") };
        let (columns, lines) = size.split_once('x').unwrap();
        let game = regret::built_in("centipede").unwrap();
        let mut explorer = regret::Headless::new(game, columns.parse().unwrap(), lines.parse().unwrap());
        assert!(tour.contains(name), "{name}");
        assert_eq!(rows(&explorer.press(&keys.join(" ")).screen()), rows(photographed), "run assets/screenshot.py");
    }
}

/// Returns the anchor that GitHub gives to a heading, or `None` if the line is not a heading.
fn anchor_of(line: &str) -> Option<String> {
    let words = line.strip_prefix('#')?.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    Some(words.chars().filter(|&character| character.is_alphanumeric() || character == '-').collect())
}
