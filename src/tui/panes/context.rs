//! What a pane may look at while it draws.

use crate::explain::{Reveal, Scene};
use crate::model::Sides;
use crate::tui::modal::Dialog;
use crate::tui::session::Session;

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub session: &'a Session,
    pub dialog: Option<&'a dyn Dialog>,
}

impl<'a> Context<'a> {
    /// Whether a new problem is being typed in, figure after figure.
    pub(super) fn is_filling(self) -> bool {
        self.dialog.is_some_and(|dialog| dialog.is_filling())
    }

    /// The table's rows and columns. While a problem is typed in, a dummy would only come and go.
    pub(super) fn table_size(self) -> Sides<usize> {
        if self.is_filling() {
            self.session.problem().size()
        } else {
            self.scene()
                .map_or(self.session.tableau().size(), |scene| scene.size())
        }
    }

    /// The position, with as much of the reasoning as may be seen. `None` where there are no steps.
    pub(super) fn scene(self) -> Option<Scene<'a>> {
        let session = self.session;
        let mut scene = match session.tutor() {
            Some(tutor) if !self.is_filling() => tutor.scene(),
            _ => Scene::new(session.narrator(), session.timeline()?, self.reveal()),
        };
        if self.is_filling() || session.sensitivity().is_some() {
            scene.show_tableau();
        }
        if let Some(walk) = &session.walk {
            scene.set_trail(Some(walk.corners.clone()));
        } else if let Some(corners) = session.free_loop()
            && scene.reveal == Reveal::Everything
            && session.sensitivity().is_none()
        {
            scene.set_trail(Some(corners.clone()));
        }
        Some(scene)
    }

    fn reveal(self) -> Reveal {
        if self.is_filling() {
            Reveal::Nothing
        } else {
            Reveal::Everything
        }
    }
}
