//! Every key, declared once. The key bar, the help and the manual's table all come from here.
//!
//! A slow link can split an arrow key into Esc, `[` and a capital, so none of those does anything by itself, and
//! there are no Alt keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::base::lang::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Intent {
    Step,
    Back,
    First,
    Last,
    PreviousPhase,
    NextPhase,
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
    Methods,
    Compare,
    Practice,
    Edit,
    Title,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Plain(KeyCode),
    Ctrl(char),
}

const fn key(c: char) -> Key {
    Key::Plain(KeyCode::Char(c))
}

impl Key {
    pub(super) fn of(event: KeyEvent) -> Key {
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

    pub(super) fn label(self, lang: Lang) -> String {
        match self {
            Key::Ctrl(c) => format!("Ctrl-{}", c.to_ascii_uppercase()),
            Key::Plain(KeyCode::Char(' ')) => lang.pick("Space", "Espacio").into(),
            Key::Plain(KeyCode::Char(c)) => c.into(),
            Key::Plain(KeyCode::Backspace) => lang.pick("Backspace", "Retroceso").into(),
            Key::Plain(KeyCode::Up) => "↑".into(),
            Key::Plain(KeyCode::Down) => "↓".into(),
            Key::Plain(KeyCode::Left) => "←".into(),
            Key::Plain(KeyCode::Right) => "→".into(),
            Key::Plain(KeyCode::PageUp) => lang.pick("PgUp", "RePág").into(),
            Key::Plain(KeyCode::PageDown) => lang.pick("PgDn", "AvPág").into(),
            Key::Plain(KeyCode::Home) => lang.pick("Home", "Inicio").into(),
            Key::Plain(KeyCode::End) => lang.pick("End", "Fin").into(),
            Key::Plain(KeyCode::Delete) => lang.pick("Del", "Supr").into(),
            Key::Plain(code) => format!("{code:?}"),
        }
    }
}

pub(super) struct Binding {
    pub intent: Intent,
    /// The first is the one that the key bar names.
    pub keys: &'static [Key],
    /// A word for the key bar, in English and Spanish.
    pub word: [&'static str; 2],
    pub help: [&'static str; 2],
}

const fn bind(
    intent: Intent,
    keys: &'static [Key],
    word: [&'static str; 2],
    help: [&'static str; 2],
) -> Binding {
    Binding {
        intent,
        keys,
        word,
        help,
    }
}

pub(super) struct Group {
    pub title: [&'static str; 2],
    pub bindings: &'static [Binding],
}

#[rustfmt::skip]
pub(super) const GROUPS: [Group; 5] = {
    use Intent::*;
    use Key::{Ctrl, Plain};
    [
        Group { title: ["Step", "Avanzar"], bindings: &[
            bind(Step, &[key(' ')], ["step", "paso"], ["one step", "un paso"]),
            bind(Back, &[key('b'), Plain(KeyCode::Backspace)], ["back", "atrás"], ["one step back", "un paso atrás"]),
            bind(First, &[key('g'), Plain(KeyCode::Home)], ["start", "inicio"], ["the first step", "el primer paso"]),
            bind(Last, &[key('G'), Plain(KeyCode::End)], ["end", "fin"], ["the last step", "el último paso"]),
            bind(PreviousPhase, &[key('<')], ["phase", "fase"], ["the previous phase", "la fase anterior"]),
            bind(NextPhase, &[key('>')], ["phase", "fase"], ["the next phase", "la fase siguiente"]),
            bind(Play, &[key('p')], ["pause", "pausa"], ["play by itself, or pause", "avanzar solo, o pausar"]),
            bind(Faster, &[key('f')], ["faster", "rápido"], ["play faster", "avanzar más rápido"]),
            bind(Slower, &[key('d')], ["slower", "lento"], ["play slower", "avanzar más despacio"]),
        ] },
        Group { title: ["Explore", "Explorar"], bindings: &[
            bind(Methods, &[key('m')], ["method", "método"], ["choose the methods", "elegir los métodos"]),
            bind(Compare, &[key('c')], ["compare", "comparar"], ["compare starting rules", "comparar las reglas"]),
            bind(OwnMove, &[key('x')], ["my move", "elegir"], ["my own move, at the cursor", "elegir yo, en el cursor"]),
            bind(NextTie, &[Plain(KeyCode::Tab)], ["tie", "empate"], ["the next tied choice", "otra opción del empate"]),
            bind(WalkLoop, &[key('s')], ["loop", "ciclo"], ["walk round a cell's loop", "recorrer un ciclo"]),
            bind(AnotherOptimum, &[key('a')], ["other plan", "otro plan"], ["another optimal plan", "otro plan óptimo"]),
            bind(Ranges, &[key('r')], ["what if", "rangos"], ["ranges and marginal values", "rangos y valores marginales"]),
            bind(Map, &[key('v')], ["map", "mapa"], ["the map, or the network", "el mapa, o la red"]),
            bind(Practice, &[key('P')], ["stop", "terminar"], ["practice, or stop", "practicar, o terminar"]),
        ] },
        Group { title: ["Edit", "Editar"], bindings: &[
            bind(Edit, &[Plain(KeyCode::Enter)], ["edit", "editar"], ["edit at the cursor", "editar en el cursor"]),
            bind(Title, &[key('t')], ["title", "título"], ["edit the title", "editar el título"]),
            bind(Add, &[key('+')], ["add", "añadir"], ["add a row or a column", "añadir fila o columna"]),
            bind(Delete, &[key('-'), Plain(KeyCode::Delete)], ["delete", "borrar"], ["delete a row or a column", "borrar fila o columna"]),
            bind(Undo, &[key('u')], ["undo", "deshacer"], ["undo an edit", "deshacer un cambio"]),
            bind(Redo, &[Ctrl('r')], ["redo", "rehacer"], ["redo an edit", "rehacer un cambio"]),
            bind(Save, &[key('w'), Ctrl('s')], ["save", "guardar"], ["save", "guardar"]),
            bind(SaveAs, &[key('W')], ["save as", "guardar como"], ["save under a new name", "guardar con otro nombre"]),
            bind(Open, &[key('o')], ["open", "abrir"], ["open an example or a file", "abrir ejemplo o archivo"]),
            bind(New, &[key('n')], ["new", "nuevo"], ["type in a new problem", "escribir un problema"]),
            bind(Editor, &[key('e')], ["editor", "editor"], ["open the file in $EDITOR", "abrir con $EDITOR"]),
            bind(Export, &[key('E')], ["export", "exportar"], ["export solution or plan", "exportar solución o plan"]),
        ] },
        Group { title: ["Program", "Programa"], bindings: &[
            bind(Language, &[key('L')], ["language", "idioma"], ["English or Spanish", "español o inglés"]),
            bind(IndexSign, &[key('i')], ["sign", "signo"], ["index as c-u-v or u+v-c", "índice c-u-v o u+v-c"]),
            bind(Mouse, &[Ctrl('t')], ["mouse", "ratón"], ["mouse off or on", "quitar o poner el ratón"]),
            bind(Suspend, &[Ctrl('z')], ["suspend", "suspender"], ["suspend", "suspender"]),
            bind(Help, &[key('?')], ["help", "ayuda"], ["this help", "esta ayuda"]),
            bind(Quit, &[key('q'), Ctrl('c')], ["quit", "salir"], ["quit", "salir"]),
        ] },
        Group { title: ["Cursor", "Cursor"], bindings: &[
            bind(Left, &[Plain(KeyCode::Left), key('h')], ["left", "izquierda"], ["left", "a la izquierda"]),
            bind(Down, &[Plain(KeyCode::Down), key('j')], ["down", "abajo"], ["down", "abajo"]),
            bind(Up, &[Plain(KeyCode::Up), key('k')], ["up", "arriba"], ["up", "arriba"]),
            bind(Right, &[Plain(KeyCode::Right), key('l')], ["right", "derecha"], ["right", "a la derecha"]),
            bind(PageUp, &[Plain(KeyCode::PageUp)], ["page", "página"], ["a page up", "una página arriba"]),
            bind(PageDown, &[Plain(KeyCode::PageDown)], ["page", "página"], ["a page down", "una página abajo"]),
        ] },
    ]
};

pub(super) fn bindings() -> impl Iterator<Item = &'static Binding> {
    GROUPS.iter().flat_map(|group| group.bindings)
}

pub(super) fn intent_of(key: Key) -> Option<Intent> {
    bindings()
        .find(|binding| binding.keys.contains(&key))
        .map(|binding| binding.intent)
}

impl Intent {
    /// The key and its word, for the key bar.
    pub(super) fn hint(self, lang: Lang) -> (String, String) {
        let binding = bindings().find(|binding| binding.intent == self);
        binding.map_or_else(Default::default, |binding| {
            (
                binding.keys[0].label(lang),
                lang.pick(binding.word[0], binding.word[1]).into(),
            )
        })
    }
}
