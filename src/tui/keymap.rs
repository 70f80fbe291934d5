//! Every key, declared once. The key bar, the help and the manual's table all come from here.
//!
//! A slow link can split an arrow key into Esc, `[` and a capital, so none of those does anything by itself, and
//! there are no Alt keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::base::lang::{Label, Lang, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Intent {
    Step,
    Back,
    First,
    Last,
    PreviousPhase,
    NextPhase,
    GoTo,
    Play,
    Faster,
    Slower,
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    OwnMove,
    NextTie,
    WalkLoop,
    AnotherOptimum,
    Ranges,
    Map,
    Find,
    List,
    Reverse,
    Zoom,
    Methods,
    Compare,
    Match,
    Practice,
    RoundLength,
    Edit,
    Type,
    Fill,
    Title,
    UpperLimit,
    Minimum,
    Goal,
    Add,
    Delete,
    Undo,
    Redo,
    Save,
    SaveAs,
    Open,
    New,
    Editor,
    Export,
    Language,
    IndexSign,
    Mouse,
    Suspend,
    Help,
    Quit,
}

impl Intent {
    /// Whether it means nothing for a problem that only the engine can solve.
    #[rustfmt::skip]
    pub(crate) fn needs_steps(self) -> bool {
        use Intent::*;
        matches!(
            self,
            Step | Back | First | Last | PreviousPhase | NextPhase | Play | Faster | Slower
                | OwnMove | NextTie | WalkLoop | AnotherOptimum
                | Methods | Compare | Match | GoTo | Fill | Practice | RoundLength
        )
    }

    /// Whether it only changes what is in view, and so need not wait for an edit to be solved.
    #[rustfmt::skip]
    pub(crate) fn only_looks(self) -> bool {
        use Intent::*;
        matches!(self, Up | Down | Left | Right | PageUp | PageDown | Zoom | Map | List | Reverse | Mouse)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Plain(KeyCode),
    Ctrl(char),
    /// In a binding, stands for each of 0 to 9.
    AnyDigit,
}

pub(crate) const ENTER: Key = Key::Plain(KeyCode::Enter);
pub(crate) const ESCAPE: Key = Key::Plain(KeyCode::Esc);
pub(crate) const INTERRUPT: Key = Key::Ctrl('c');
/// Follows an Esc that has turned out to be the start of an arrow key, a click or a paste.
pub(crate) const FALSE_ESCAPE: KeyCode = KeyCode::Null;

const fn key(c: char) -> Key {
    Key::Plain(KeyCode::Char(c))
}

impl Key {
    pub(crate) fn of(event: KeyEvent) -> Key {
        // Windows reports an AltGr character as Ctrl+Alt.
        let control = event.modifiers.contains(KeyModifiers::CONTROL)
            && !event.modifiers.contains(KeyModifiers::ALT);
        match event.code {
            // What some terminals send for Backspace, and a line feed.
            KeyCode::Char('h') if control => Key::Plain(KeyCode::Backspace),
            KeyCode::Char('j') if control => Key::Plain(KeyCode::Enter),
            KeyCode::Char(c) if control => Key::Ctrl(c.to_ascii_lowercase()),
            code => Key::Plain(code),
        }
    }

    pub(crate) fn character(self) -> Option<char> {
        match self {
            Key::Plain(KeyCode::Char(c)) => Some(c),
            _ => None,
        }
    }

    pub(crate) fn is_digit(self) -> bool {
        self.character().is_some_and(|c| c.is_ascii_digit())
    }

    pub(crate) fn label(self, lang: Lang) -> String {
        match self {
            Key::Ctrl(c) => format!("Ctrl-{}", c.to_ascii_uppercase()),
            Key::AnyDigit => "0-9".into(),
            Key::Plain(KeyCode::Char(' ')) => label!(screen_key_space).get(lang).into(),
            Key::Plain(KeyCode::Char(c)) => c.into(),
            Key::Plain(KeyCode::Backspace) => label!(screen_key_backspace).get(lang).into(),
            Key::Plain(KeyCode::Up) => "↑".into(),
            Key::Plain(KeyCode::Down) => "↓".into(),
            Key::Plain(KeyCode::Left) => "←".into(),
            Key::Plain(KeyCode::Right) => "→".into(),
            Key::Plain(KeyCode::PageUp) => label!(screen_key_page_up).get(lang).into(),
            Key::Plain(KeyCode::PageDown) => label!(screen_key_page_down).get(lang).into(),
            Key::Plain(KeyCode::Home) => label!(screen_key_home).get(lang).into(),
            Key::Plain(KeyCode::End) => label!(screen_key_end).get(lang).into(),
            Key::Plain(KeyCode::Delete) => label!(screen_key_delete).get(lang).into(),
            Key::Plain(code) => format!("{code:?}"),
        }
    }
}

pub(crate) struct Binding {
    pub intent: Intent,
    /// The first is the one that the key bar names.
    pub keys: &'static [Key],
    pub help: Label,
}

const fn bind(intent: Intent, keys: &'static [Key], help: Label) -> Binding {
    Binding { intent, keys, help }
}

pub(crate) struct Group {
    pub title: Label,
    pub bindings: &'static [Binding],
}

#[rustfmt::skip]
pub(crate) const GROUPS: [Group; 7] = {
    use Intent::*;
    use Key::{Ctrl, Plain};
    [
        Group { title: label!(screen_group_step), bindings: &[
            bind(Step, &[key(' ')], label!(screen_does_step)),
            bind(Back, &[key('b'), Plain(KeyCode::Backspace)], label!(screen_does_back)),
            bind(First, &[key('g'), Plain(KeyCode::Home)], label!(screen_does_first)),
            bind(Last, &[key('G'), Plain(KeyCode::End)], label!(screen_does_last)),
            bind(PreviousPhase, &[key('<')], label!(screen_does_previous_phase)),
            bind(NextPhase, &[key('>')], label!(screen_does_next_phase)),
            bind(GoTo, &[key(':')], label!(screen_does_go_to)),
            bind(Play, &[key('p')], label!(screen_does_play)),
            bind(Faster, &[key('f')], label!(screen_does_faster)),
            bind(Slower, &[key('d')], label!(screen_does_slower)),
        ] },
        Group { title: label!(screen_group_look), bindings: &[
            bind(Zoom, &[key('z')], label!(screen_does_zoom)),
            bind(Find, &[key('/')], label!(screen_does_find)),
            bind(List, &[key('S')], label!(screen_does_list)),
            bind(Reverse, &[key('R')], label!(screen_does_reverse)),
            bind(Map, &[key('v')], label!(screen_does_map)),
            bind(Ranges, &[key('r')], label!(screen_does_ranges)),
            bind(AnotherOptimum, &[key('a')], label!(screen_does_another_optimum)),
        ] },
        Group { title: label!(screen_group_method), bindings: &[
            bind(Methods, &[key('m')], label!(screen_does_methods)),
            bind(Compare, &[key('c')], label!(screen_does_compare)),
            bind(Match, &[key('=')], label!(screen_does_match)),
            bind(Practice, &[key('P')], label!(screen_does_practice)),
            bind(RoundLength, &[key('F')], label!(screen_does_round_length)),
            bind(OwnMove, &[key('x')], label!(screen_does_own_move)),
            bind(NextTie, &[Plain(KeyCode::Tab)], label!(screen_does_next_tie)),
            bind(WalkLoop, &[key('s')], label!(screen_does_walk_loop)),
            bind(IndexSign, &[key('i')], label!(screen_does_index_sign)),
        ] },
        Group { title: label!(screen_group_edit), bindings: &[
            bind(Edit, &[Plain(KeyCode::Enter)], label!(screen_does_edit)),
            bind(Type, &[Key::AnyDigit, key('*')], label!(screen_does_type)),
            bind(Title, &[key('t')], label!(screen_does_title)),
            bind(UpperLimit, &[key('U')], label!(screen_does_upper_limit)),
            bind(Minimum, &[key('M')], label!(screen_does_minimum)),
            bind(Goal, &[key('$')], label!(screen_does_goal)),
            bind(Add, &[key('+')], label!(screen_does_add)),
            bind(Delete, &[key('-'), Plain(KeyCode::Delete)], label!(screen_does_delete)),
            bind(Undo, &[key('u')], label!(screen_does_undo)),
            bind(Redo, &[Ctrl('r')], label!(screen_does_redo)),
            bind(Fill, &[key('N')], label!(screen_does_fill)),
        ] },
        Group { title: label!(screen_group_file), bindings: &[
            bind(Save, &[key('w'), Ctrl('s')], label!(screen_does_save)),
            bind(SaveAs, &[key('W')], label!(screen_does_save_as)),
            bind(Open, &[key('o')], label!(screen_does_open)),
            bind(New, &[key('n')], label!(screen_does_new)),
            bind(Editor, &[key('e')], label!(screen_does_editor)),
            bind(Export, &[key('E')], label!(screen_does_export)),
        ] },
        Group { title: label!(screen_group_program), bindings: &[
            bind(Language, &[key('L')], label!(screen_does_language)),
            bind(Mouse, &[Ctrl('t')], label!(screen_does_mouse)),
            bind(Suspend, &[Ctrl('z')], label!(screen_does_suspend)),
            bind(Help, &[key('?')], label!(screen_does_help)),
            bind(Quit, &[key('q'), Ctrl('c')], label!(screen_does_quit)),
        ] },
        Group { title: label!(screen_group_cursor), bindings: &[
            bind(Left, &[Plain(KeyCode::Left), key('h')], label!(screen_does_left)),
            bind(Down, &[Plain(KeyCode::Down), key('j')], label!(screen_does_down)),
            bind(Up, &[Plain(KeyCode::Up), key('k')], label!(screen_does_up)),
            bind(Right, &[Plain(KeyCode::Right), key('l')], label!(screen_does_right)),
            bind(PageUp, &[Plain(KeyCode::PageUp)], label!(screen_does_page_up)),
            bind(PageDown, &[Plain(KeyCode::PageDown)], label!(screen_does_page_down)),
        ] },
    ]
};

pub(crate) fn bindings() -> impl Iterator<Item = &'static Binding> {
    GROUPS.iter().flat_map(|group| group.bindings)
}

pub(crate) fn intent_of(key: Key) -> Option<Intent> {
    let key = if key.is_digit() { Key::AnyDigit } else { key };
    bindings()
        .find(|binding| binding.keys.contains(&key))
        .map(|binding| binding.intent)
}

/// A key and what it does, for the key bar.
#[derive(Clone)]
pub(crate) struct Hint {
    pub key: String,
    pub word: &'static str,
}

impl Hint {
    pub(crate) fn new(key: impl Into<String>, word: Label, lang: Lang) -> Hint {
        Hint {
            key: key.into(),
            word: word.get(lang),
        }
    }

    pub(crate) fn of_key(key: Key, word: Label, lang: Lang) -> Hint {
        Hint::new(key.label(lang), word, lang)
    }

    pub(crate) fn of_intent(intent: Intent, word: Label, lang: Lang) -> Hint {
        let binding = bindings().find(|binding| binding.intent == intent);
        let key = binding.map(|binding| binding.keys[0].label(lang));
        Hint::new(key.unwrap_or_default(), word, lang)
    }
}

/// A letter that answers a question. Each language has its own, and all of them work in any language.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Letter {
    Yes,
    No,
    Row,
    Column,
    Parallel,
}

impl Letter {
    pub(crate) fn get(self, lang: Lang) -> &'static str {
        let label = match self {
            Letter::Yes => label!(screen_letter_yes),
            Letter::No => label!(screen_letter_no),
            Letter::Row => label!(screen_letter_row),
            Letter::Parallel => label!(screen_letter_parallel),
            Letter::Column => label!(screen_letter_column),
        };
        label.get(lang)
    }

    pub(crate) fn is_typed_by(self, key: Key) -> bool {
        let Key::Plain(KeyCode::Char(typed)) = key else {
            return false;
        };
        let typed = match self {
            Letter::Yes | Letter::No => typed.to_ascii_lowercase(),
            // A capital C may be the end of a split arrow key.
            Letter::Row | Letter::Column | Letter::Parallel => typed,
        };
        Lang::ALL
            .into_iter()
            .any(|lang| self.get(lang).starts_with(typed))
    }
}
