//! The caption, which is the text under the panes.
//!
//! The user watches the solver's work one *step* at a time. The caption usually explains the current step. It can also
//! hold a lesson's text, a question or a prompt.
//!
//! The caption is built before the panes are arranged, because its height decides how much room the panes have.

use std::ops::RangeInclusive;

use ratatui::layout::{Margin, Rect};

use super::editing;
use crate::explain::prose::{Sentence, say};
use crate::explain::questions::ExpectedAnswer;
use crate::explain::steps::StepId;
use crate::explorer::frame::{ClickTarget, Frame, indented, row, to_cells};
use crate::explorer::limits::limit_help;
use crate::explorer::open::{Explorer, OpenQuestion};
use crate::explorer::state::{App, LessonSession, Mode};
use crate::explorer::theme::{Ink, Theme};
use crate::game::display::ArenaWords;
use crate::game::text::{shorten, width};
use crate::solve::RunEnd;
use crate::teach::Pane;

/// The number of characters reserved for a step's explanation. A fixed amount keeps the panes from moving between
/// steps.
const SENTENCE_CHARACTERS: u16 = 300;
/// The smallest and the largest number of rows reserved for a step's explanation.
const SENTENCE_ROWS: RangeInclusive<u16> = 3..=4;
/// The number of characters reserved while the user edits the game.
const EDITING_CHARACTERS: u16 = 380;
/// The number of characters reserved for a lesson's page.
const LESSON_CHARACTERS: u16 = 700;
const MAX_LESSON_ROWS: u16 = 8;

/// A part of one row of the caption, in a single style.
struct CaptionSpan {
    text: String,
    ink: Ink,
    is_selected: bool,
    /// What a click on the text selects.
    target: Option<ClickTarget>,
}

/// The caption's text, wrapped into rows and ready to draw.
pub(crate) struct Caption {
    rows: Vec<Vec<CaptionSpan>>,
    /// The full text without line wrapping. It also records the nodes and moves that it mentions.
    pub text: Sentence,
    /// The number of rows that the caption takes. It exceeds `usual_height` if the text needs more rows.
    pub height: usize,
    /// The number of rows reserved for the caption, even when its text is shorter.
    pub usual_height: u16,
    columns: u16,
    theme: Theme,
}

impl Caption {
    /// Builds the caption. `body` is the area that the caption shares with the panes.
    ///
    /// The text is usually about one pane. If that pane is not on screen, pass it as `hidden_subject`. The caption then
    /// tells the user which key shows that pane.
    pub fn new(app: &App, body: Rect, hidden_subject: Option<Pane>) -> Self {
        const LONGEST_LINE: u16 = 124;
        const LONGEST_PREFACE: usize = 450;
        let columns = (body.width - 2).min(LONGEST_LINE);
        let usual_height = match (app.sheets.is_empty(), &app.lesson_session) {
            (false, _) => 0,
            (true, None) if app.editing().is_some() => EDITING_CHARACTERS.div_ceil(columns),
            // In this case, a lesson is open, and it shows the Product pane or the table in the Values pane. Both need
            // as many rows as possible, so reserve no rows for the caption.
            (true, Some(_))
                if app.explorer.as_ref().is_some_and(|explorer| {
                    explorer.pane == Pane::Product || explorer.view_settings.shows_paper_table
                }) =>
            {
                0
            }
            (true, Some(_)) => (LESSON_CHARACTERS / columns).min(MAX_LESSON_ROWS),
            (true, None) => SENTENCE_CHARACTERS.div_ceil(columns).clamp(*SENTENCE_ROWS.start(), *SENTENCE_ROWS.end()),
        };
        let mut caption =
            Self { rows: Vec::new(), text: Sentence::default(), height: 0, usual_height, columns, theme: app.theme() };
        if let Some((notice, ink)) = &app.notice {
            caption.add(notice.clone(), *ink);
        }
        match (&app.prompt, app.explorer.as_ref().filter(|_| app.mode() != Mode::Sheet)) {
            (Some(prompt), _) => {
                caption.add(prompt.question.clone(), Ink::Strong);
                caption.add_input(&prompt.typed, prompt.is_suggestion);
            }
            (None, Some(explorer @ Explorer { editing: Some(editing), .. })) => {
                if let Some(session) = &app.lesson_session {
                    caption.add(session.page_text(), Ink::Strong);
                }
                // Tell `editing::paragraphs` whether a notice or a lesson's text is on screen. It can then leave out
                // the general instructions for editing. A lesson gives its own instructions.
                let has_other_text =
                    app.notice.is_some() || (app.lesson_session.is_some() && editing.report.is_empty());
                for (text, ink) in editing::paragraphs(explorer, editing, has_other_text) {
                    caption.add(text, ink);
                }
            }
            (None, Some(explorer)) => {
                // A lesson's page can ask the user to edit the game until a goal is reached. Once the user has reached
                // the goal, `answer_result` is set. Hide the page's text in that case, because it describes the game
                // before the edits.
                let session = app.lesson_session.as_ref().filter(|session| {
                    session.current_page().goal.is_none() || explorer.playhead.answer_result.is_none()
                });
                for line in session.map(LessonSession::page_text).unwrap_or_default().lines() {
                    caption.add(line.to_owned(), Ink::Strong);
                }
                if let Some((session, run)) = app.lesson_session.as_ref().zip(explorer.run.arena())
                    && !session.current_page().highlight.is_empty()
                {
                    let play = ArenaWords(run.arena).play(&session.current_page().highlight);
                    caption.text = std::mem::take(&mut caption.text).with_mentions_of(&play);
                }
                match &explorer.playhead.answer_result {
                    Some(Ok(())) => caption.add(say!("✓ Right."), Ink::Good),
                    Some(Err(reason)) => caption.add(say!("✗ Not quite. {reason}"), Ink::Bad),
                    None => {}
                }
                if let Some(open_question) = &explorer.playhead.open_question {
                    if let Some(hint) = &open_question.hint {
                        caption.add(say!("Not yet.").then(say!("{hint}")).then(say!("Try again.")), Ink::Bad);
                    }
                    caption.add_question(open_question);
                } else if let Some(working) = &explorer.playhead.worked_solution {
                    caption.add(working.clone(), Ink::Plain);
                } else if app.lesson_session.as_ref().is_none_or(|session| !session.current_page().quiet) {
                    // Show the game's description at the first step, except in a lesson, which has its own
                    // introduction.
                    let is_first = explorer.shown_step() == StepId::FIRST && app.lesson_session.is_none();
                    let preface = if is_first {
                        shorten(&explorer.game.info().preface(), LONGEST_PREFACE)
                    } else {
                        String::new()
                    };
                    let sentence = explorer.run.sentence_at(explorer.shown_step(), explorer.playhead.pace);
                    caption.add(Sentence::from(preface).then(sentence), Ink::Plain);
                    if let Some(RunEnd::Stopped(limit)) = explorer.run.finish(explorer.shown_step())
                        && let Some(help) = limit_help(limit)
                    {
                        caption.add(say!("To continue, {help}."), Ink::New);
                    }
                }
            }
            (None, None) => {}
        }
        if let Some((pane, explorer)) = hidden_subject.zip(app.explorer.as_ref()) {
            let key = if explorer.is_zoomed {
                "z"
            } else if explorer.view_settings.shows_paper_table {
                "T"
            } else {
                "Tab"
            };
            caption
                .add(say!("This text is about the {name} pane. Press {key} to see it.", name = pane.title()), Ink::New);
        }
        caption.height = caption.rows.len().max(usual_height.into()).min(usize::from(body.height).saturating_sub(4));
        caption
    }

    /// Appends a paragraph, wrapped to the caption's width.
    fn add(&mut self, text: impl Into<Sentence>, ink: Ink) {
        let text = text.into();
        let rows = self.theme.wrap("", &text, self.columns).into_iter();
        self.text = std::mem::take(&mut self.text).then(text);
        self.rows.extend(rows.map(|text| vec![CaptionSpan { text, ink, is_selected: false, target: None }]));
    }

    /// Appends an input line with a cursor. If the typed text is too long, only its end is shown.
    ///
    /// If the program suggested the text, it is drawn as selected. This shows that typing will replace it.
    fn add_input(&mut self, typed: &str, is_suggestion: bool) {
        let mut tails = typed.char_indices().map(|(offset, _)| &typed[offset..]);
        let tail = tails.find(|tail| self.theme.width(tail) + 4 < self.columns.into()).unwrap_or_default();
        let piece = |text, is_selected| CaptionSpan { text, ink: Ink::New, is_selected, target: None };
        self.rows.push(vec![
            piece("> ".to_owned(), false),
            piece(tail.to_owned(), is_suggestion),
            piece("_".to_owned(), true),
        ]);
    }

    /// Appends a question, followed by an input line or by options to tick.
    fn add_question(&mut self, open_question: &OpenQuestion) {
        self.add(open_question.quiz.prompt.clone(), Ink::New);
        let ExpectedAnswer::Options(candidates) = &open_question.quiz.expected else {
            return self.add_input(&open_question.typed, false);
        };
        let mut used = usize::MAX / 2;
        for (index, (candidate, ticked)) in candidates.iter().zip(&open_question.ticked).enumerate() {
            self.text = std::mem::take(&mut self.text).then(candidate.name.clone());
            let text = self
                .theme
                .text(&format!("{} [{}] {}", index + 1, if *ticked { "x" } else { " " }, candidate.name))
                .into_owned();
            if used + width(&text) > self.columns.into() {
                self.rows.push(Vec::new());
                used = 0;
            }
            used += width(&text) + Self::GAP;
            let piece = CaptionSpan {
                text,
                ink: Ink::Plain,
                is_selected: index == open_question.cursor,
                target: Some(ClickTarget::Option(index)),
            };
            if let Some(row) = self.rows.last_mut() {
                row.push(piece);
            }
        }
    }

    /// The number of columns between two options of a question.
    const GAP: usize = 4;

    pub fn render(&self, frame: &mut Frame, area: Rect) {
        // The caption may have more rows than fit on the screen. If it ends with an input line or with options to tick,
        // skip its first rows, so that the user can see where to answer.
        let is_question =
            self.rows.last().is_some_and(|last| last.len() > 1 || last.iter().any(|piece| piece.target.is_some()));
        let skipped = if is_question { self.rows.len().saturating_sub(self.height) } else { 0 };
        for (index, pieces) in self.rows.iter().skip(skipped).enumerate() {
            let mut rest = row(area.inner(Margin::new(1, 0)), index);
            for piece in pieces {
                if let Some(target) = piece.target {
                    frame.clickable(Rect { width: to_cells(width(&piece.text)).min(rest.width), ..rest }, target);
                }
                rest = frame.write(rest, &piece.text, frame.theme.selected(piece.ink, piece.is_selected));
                rest = indented(rest, if piece.target.is_some() { Self::GAP } else { 0 });
            }
        }
    }
}
