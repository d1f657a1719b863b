//! `regret explain`: notes and slides. A browser and pdfLaTeX check their layout, in `.ci/run`.

use std::fs;

use crate::{run, run_in};

const AWKWARD: &str = include_str!("../support/awkward-names.yaml");

#[test]
fn notes_have_the_parts_of_a_worked_solution_in_order() {
    let notes = run("explain centipede --format html", "").out;
    let mut rest = &notes[..];
    let parts = [
        ("<h2>The game", "<svg"),
        ("<h3>Ann's best cases and alternatives", "<svg"),
        ("is called the alternative", "go: 5, stop: 1"),
        ("<h3>Ann's product", "(S,5,1)★"),
        ("<h3>Ann's attractor", ">✓ 1<"),
        ("<h3>Ann's regret", "<table"),
        ("<h3>What is deleted", "× stop 5/7"),
        ("<h3>Bob's regret", "<table"),
        ("<h2>The outcome", "Ann pays 4 and Bob pays 2"),
    ];
    for (heading, evidence) in parts {
        rest = rest.split_once(heading).unwrap_or_else(|| panic!("no {heading}")).1;
        let part = rest.split("<h2").next().unwrap().split("<h3").next().unwrap();
        assert!(part.contains(evidence), "{heading} has no {evidence}");
    }
}

#[test]
fn slides_have_one_idea_each() {
    let ideas = run("export centipede --list-steps", "").out;
    let deck = run("explain centipede --slides", "").out.replace('\u{a0}', " ");
    let slides: Vec<&str> = deck.split("<section>").skip(2).collect();
    for (idea, slide) in ideas.lines().zip(&slides) {
        let text = idea.trim_start().split_once("  ").unwrap().1;
        assert!(slide.contains(&format!("<p>{text}</p>")) && slide.contains("<svg"), "{text}");
    }
    assert!(slides.len() > ideas.lines().count() && ideas.lines().count() > 30);
    let beamer = run("explain centipede --slides --format latex", "").out;
    assert_eq!(beamer.matches("\\begin{frame}").count(), slides.len() + 1);
}

#[test]
fn a_long_run_gets_a_summary_and_its_first_and_last_ranks() {
    // If m is the highest number left, its worst regret is 2m + 1 and that of every other is 2m. So each rank deletes one.
    let game = "matrix: {rows: {from: 1, to: 30}, columns: {from: 1, to: 30}, costs: {
        1: '0 if row == column else 2 * max(row, column) + (1 if row > column else 0)',
        2: '0 if row == column else 2 * max(row, column) + (1 if column > row else 0)'}}";
    let last = 30;
    let notes = run("explain -", game).out;
    let ranks: Vec<usize> = notes.lines().filter_map(|line| line.strip_prefix("## Rank ")?.parse().ok()).collect();
    assert_eq!(ranks, [1, 2, last - 1, last]);
    assert!(notes.contains("## Summary") && notes.contains(&format!("Ranks 3 to {} are", last - 2)));
    assert!(run("explain - --slides", game).out.matches("<section>").count() < 60);
}

#[test]
fn markdown_keeps_its_pictures_in_a_folder_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let write =
        |flags: &[&str]| run_in(folder.path(), &[&["explain", "toll-road", "-o", "week (1).md"], flags].concat(), "");
    assert!(write(&[]).err.contains("week--1--pictures"));
    let notes = fs::read_to_string(folder.path().join("week (1).md")).unwrap();
    let links = notes.lines().filter_map(|line| line.strip_prefix("![")?.split_once("](")?.1.strip_suffix(')'));
    let pictures: Vec<String> = links.map(|link| fs::read_to_string(folder.path().join(link)).unwrap()).collect();
    assert!(pictures.len() > 5 && pictures.iter().all(|svg| roxmltree::Document::parse(svg).is_ok()));

    fs::remove_file(folder.path().join("week (1).md")).unwrap();
    assert!(write(&[]).err.contains("figure-1.svg already exists") && !folder.path().join("week (1).md").exists());
    assert_eq!(write(&["--force"]).status, 0);
    assert!(!run("explain toll-road", "").out.contains("!["));
}

#[test]
fn a_small_matrix_with_long_names_is_shown_whole() {
    let deck = run("explain - --slides", include_str!("../support/long-names.yaml")).out;
    assert!(deck.contains("small provincial town</h3>") && deck.contains(">ring road<"));
    assert!(!deck.contains("The whole table has") && !deck.contains('…'));
}

#[test]
fn names_stay_text() {
    for flags in ["--format html", "--slides"] {
        let page = run(&format!("explain - {flags}"), AWKWARD).out;
        assert!(page.contains("&lt;b&gt;Ω¿&amp;amp;'s best cases") && page.contains("&lt;/svg&gt;"));
        assert!(["<img", "<script>alert", "<b>Ω"].iter().all(|markup| !page.contains(markup)));
        assert_eq!(page.matches("<svg").count(), page.matches("</svg>").count());
    }
    for flags in ["--format latex", "--slides --format latex"] {
        let ran = run(&format!("explain - {flags}"), AWKWARD);
        assert!(ran.out.contains(r"\textbackslash{}input\{nothing\}") && ran.err.contains("Unicode numbers"));
        assert!([r"\input", r"\x{", "^^", r"[\par"].iter().all(|command| !ran.out.contains(command)));
        assert_eq!(ran.out.matches(r"\begin{frame}").count(), ran.out.matches(r"\end{frame}").count());
    }
}

#[test]
fn a_file_that_cannot_be_written_says_why_and_leaves_the_old_one() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.html"), "mine").unwrap();
    fs::create_dir(folder.path().join("folder.tex")).unwrap();
    for (arguments, status, words) in [
        ("centipede -o notes.pdf", 2, "run pdflatex"),
        ("centipede -o notes.docx", 2, "end the name in .md, .html or .tex"),
        ("centipede --slides -o talk.md", 2, "end the file's name in .html or .tex"),
        ("centipede --slides -o talk.key", 2, "end the file's name in .html or .tex"),
        ("centipede -o missing/notes.html", 1, "there is no such folder"),
        ("centipede -o folder.tex --force", 1, "it is a folder"),
        ("centipede -o old.html", 1, "--force"),
        ("no-such-game -o old.html --force", 1, "no-such-game"),
    ] {
        let ran = run_in(folder.path(), &format!("explain {arguments}").split(' ').collect::<Vec<_>>(), "");
        assert!(ran.status == status && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    assert_eq!(fs::read_to_string(folder.path().join("old.html")).unwrap(), "mine");

    // Released versions wrote Markdown under any name.
    let ran = run_in(folder.path(), &["explain", "matrix", "-o", "notes.out"], "");
    assert!(ran.status == 0 && ran.err.contains(".out is not a known extension"), "{}", ran.err);
    assert!(fs::read_to_string(folder.path().join("notes.out")).unwrap().starts_with("# Two by two"));
}
