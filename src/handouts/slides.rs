//! Turns the solution of a game into slides.
//!
//! The module `outline` chooses the steps to explain. Each step gets a slide with its text and one picture. The
//! pictures come from the panes (the areas) of the terminal interface.
//!
//! A rank is one pass of the solver, which finds the regrets and deletes the worse strategies. The timeline is a chart
//! of the results of all ranks.

use super::documents::{Block, Deck, Slide, page_blocks};
use super::outline::{HIGHLIGHT_NOTE, OutlinePart, RunOutline};
use super::summary::rank_table;
use crate::draw::Plot;
use crate::explain::prose::Page;
use crate::explain::steps::{Phase, StepId};
use crate::explorer::panes::illustration::Illustration;
use crate::export::{PictureSpace, Table};
use crate::game::text::width;
use crate::teach::Pane;

const LONGEST_HEADING: usize = 50;

/// Builds the slides: a title, the explained steps, the timeline, and a discussion of the result.
pub(crate) fn slides(outline: &mut RunOutline) -> Deck {
    let title = outline.game().info().long_title();
    // A slide's heading has only one line. So if the game's title is long, swap the heading and the subheading.
    let mut headings = [title.clone(), "Iterated regret minimization, one step at a time".to_owned()];
    if width(&title) > LONGEST_HEADING {
        headings.reverse();
    }
    let [first_heading, second_heading] = headings;
    let [preface, source] = outline.preface();
    let preface = [preface, Some(HIGHLIGHT_NOTE.to_owned()), source].into_iter().flatten().map(Block::Paragraph);
    let (mut slides, mut rank) =
        (text_slides(&first_heading, [Block::Subsection(second_heading)].into_iter().chain(preface)), 0);
    for part in outline.parts.clone() {
        if std::mem::replace(&mut rank, part.phase_id.rank) < part.phase_id.rank {
            slides.extend(
                outline.skipped_ranks_note(rank).map(|text| ranks_slide(outline, vec![Block::Paragraph(text)])),
            );
        }
        for explained in &part.steps {
            // The first slides are an introduction. They show the game as it is before any calculation.
            let step = if part.phase_id.phase == Phase::Start { StepId::FIRST } else { explained.step };
            add_idea(&mut slides, &heading(&part), picture(outline, step).as_ref(), &explained.text);
        }
    }
    slides.push(timeline_slide(outline));
    slides.extend(outline.closing_pages.iter().flat_map(|page: &Page| text_slides(&page.title, page_blocks(page))));
    Deck { title, slides }
}

/// Adds the slide for one explained step.
///
/// If the text is too long for one readable slide, it is split between two sentences. Each of the resulting slides has
/// the same picture.
fn add_idea(slides: &mut Vec<Slide>, title: &str, picture: Option<&Plot>, text: &str) {
    let slide =
        Slide { title: title.to_owned(), picture: picture.cloned(), text: vec![Block::Paragraph(text.to_owned())] };
    let sentence_ends = text.match_indices(". ").map(|(stop, _)| stop + 1);
    match sentence_ends.min_by_key(|end| end.abs_diff(text.len() / 2)).filter(|_| !slide.is_readable()) {
        Some(end) => {
            add_idea(slides, title, picture, &text[..end]);
            add_idea(slides, title, picture, &text[end + 1..]);
        }
        None => slides.push(slide),
    }
}

fn heading(part: &OutlinePart) -> String {
    match part.phase_id.phase {
        Phase::Start | Phase::End => part.heading.clone(),
        _ => format!("Rank {} · {}", part.phase_id.rank, part.heading),
    }
}

/// Returns the picture for a step. It comes from the pane where that step's work is shown.
fn picture(outline: &mut RunOutline, step: StepId) -> Option<Plot> {
    const GAP: f64 = 30.0;
    outline.explorer.playhead.go_to(step);
    let subject = outline.explorer.subject_pane();
    let mut plot = |pane, space| Some(outline.illustration(step, pane, space)?.into_plot());
    match subject {
        // `Pane::Values` is a table of the number that the solver finds for each node. A slide shows the game's graph
        // instead. The graph has the same numbers, and it is clearer because it also shows the moves.
        Pane::Values => plot(Pane::Arena, PictureSpace::SLIDE),
        Pane::Product => plot(Pane::Product, PictureSpace::SLIDE).or_else(|| plot(Pane::Arena, PictureSpace::SLIDE)),
        // The regrets are computed from the game's matrix of costs. So show both tables side by side, if there is room.
        Pane::Regrets => {
            let regrets = plot(Pane::Regrets, PictureSpace::SLIDE)?;
            let mut both =
                Plot { caption: regrets.caption.clone(), ..plot(Pane::Matrix, PictureSpace::SLIDE)?.under_title() };
            both.insert(regrets.clone().under_title(), [both.size[0] + GAP, 0.0]);
            Some(if both.fits(PictureSpace::SLIDE.size) { both } else { regrets })
        }
        pane => plot(pane, PictureSpace::SLIDE),
    }
}

/// Returns a slide with the table of all ranks and the given text.
fn ranks_slide(outline: &RunOutline, text: Vec<Block>) -> Slide {
    let table = rank_table(&outline.explorer, Table::rows_within(PictureSpace::SLIDE.size[1]));
    Slide { title: table.title.clone(), picture: Some(table.plot()), text }
}

/// Returns a slide with the timeline if the whole timeline fits. Otherwise returns a slide with the table of all ranks.
fn timeline_slide(outline: &mut RunOutline) -> Slide {
    let whole = PictureSpace::of_size([PictureSpace::SLIDE.size[0], PictureSpace::PAGE.size[1]]);
    let timeline = outline.illustration(outline.explorer.run.latest_step(), Pane::Timeline, whole);
    match timeline.map(Illustration::into_plot).filter(|plot| plot.fits(PictureSpace::SLIDE.size)) {
        Some(plot) => Slide { title: plot.title.clone(), picture: Some(plot), text: Vec::new() },
        None => ranks_slide(outline, Vec::new()),
    }
}

/// Spreads blocks of text over as many slides as are needed to keep each slide readable.
fn text_slides(title: &str, blocks: impl IntoIterator<Item = Block>) -> Vec<Slide> {
    let slide = |text| Slide { title: title.to_owned(), picture: None, text };
    let pieces = blocks.into_iter().flat_map(|block| match block {
        Block::List { items, is_numbered } => {
            items.into_iter().map(|item| Block::List { items: vec![item], is_numbered }).collect()
        }
        block => vec![block],
    });
    let (mut slides, mut text) = (Vec::new(), Vec::new());
    for piece in pieces {
        let mut longer: Vec<Block> = text.clone();
        match (longer.last_mut(), piece.clone()) {
            (Some(Block::List { items, .. }), Block::List { items: more, .. }) => items.extend(more),
            (_, piece) => longer.push(piece),
        }
        if matches!(text[..], [] | [Block::Subsection(_)]) || slide(longer.clone()).is_readable() {
            text = longer;
        } else {
            // Do not leave a heading alone at the bottom of a slide. Move it to the next slide, with its text.
            let heading = text.pop_if(|last| matches!(last, Block::Subsection(_)));
            slides.push(slide(std::mem::replace(&mut text, heading.into_iter().chain([piece]).collect())));
        }
    }
    slides.push(slide(text));
    slides
}
