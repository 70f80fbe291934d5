//! A checked problem, and what can be asked of it.

use std::path::Path;
use std::sync::Arc;

use super::error::Error;
use super::solution::Solution;
use super::steps::Steps;
use crate::base::lang::Lang;
use crate::base::progress::Progress;
use crate::engine;
use crate::formats::{self, Diagnostic, Loaded, ReadOptions};
use crate::improve::Improver;
use crate::model::{self, Side, Tableau};
use crate::start::StartRule;
use crate::stepper::Method;

/// Sources with supplies, destinations with demands, and a cost for each route. Cloning one is cheap.
#[derive(Clone, Debug)]
pub struct Problem {
    tableau: Arc<Tableau>,
    notices: Vec<String>,
}

impl Problem {
    pub(super) fn new(problem: model::Problem, notices: Vec<String>) -> Self {
        Problem {
            tableau: Arc::new(engine::tableau_of(problem)),
            notices,
        }
    }

    /// Reads the text of a problem file, which can also hold a network, shortage costs or a given plan.
    ///
    /// ```
    /// let problem = cartage::Problem::from_toml(r#"
    ///     supply = { Plant = 10 }
    ///     demand = { Shop = 10 }
    ///     routes = [["Plant", "Depot", 0.1], ["Depot", "Shop", 0.2], ["Plant", "Shop", 0.4]]
    /// "#)?;
    /// assert_eq!(problem.solve()?.total, 3.into());
    /// # Ok::<(), cartage::Error>(())
    /// ```
    ///
    /// # Errors
    /// The first fault in the text, with its line and column.
    pub fn from_toml(text: &str) -> Result<Problem, Error> {
        let loaded = formats::read_bytes(
            text.as_bytes(),
            "problem.toml",
            &ReadOptions::default(),
            &Progress::default(),
        );
        Problem::loaded(loaded)
    }

    /// Reads a file in any format that the program opens. [`Problem::notices`] says how it was understood.
    ///
    /// # Errors
    /// The file cannot be read, has a fault, or could be understood in two ways.
    pub fn open(path: impl AsRef<Path>) -> Result<Problem, Error> {
        Problem::loaded(formats::read_file(
            path.as_ref(),
            &ReadOptions::default(),
            &Progress::default(),
        ))
    }

    fn loaded(loaded: Result<Loaded, Diagnostic>) -> Result<Problem, Error> {
        let loaded = loaded.map_err(|fault| Error::bad_input(fault.brief(Lang::En)))?;
        let notices = loaded.remarks(Lang::En);
        Ok(Problem::new(loaded.problem, notices))
    }

    /// What the user should be told: how a file was understood, and each figure that was rounded or read as M.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// The name of each row. In a network, these are the places that send.
    pub fn sources(&self) -> &[String] {
        self.names(Side::Row)
    }

    /// The name of each column. In a network, these are the places that receive.
    pub fn destinations(&self) -> &[String] {
        self.names(Side::Col)
    }

    fn names(&self, side: Side) -> &[String] {
        let problem = self.tableau.problem();
        &problem.lines[side].names[..problem.places()[side]]
    }

    /// Finds a best plan with the fast engine, on the present rayon pool. The plan does not depend on the pool.
    ///
    /// ```
    /// use cartage::{ErrorKind, Number, Problem};
    ///
    /// let error = Problem::builder([[Number::M]]).build()?.solve().unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::NoPlan);
    /// # Ok::<(), cartage::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::NoPlan`](super::ErrorKind::NoPlan), naming the places and routes that prove it.
    pub fn solve(&self) -> Result<Solution, Error> {
        Solution::find(&self.tableau)
    }

    /// The steps by which a textbook method reaches the optimum, each worked out when it is asked for.
    ///
    /// An improver that needs no start leaves `start` unused.
    ///
    /// # Errors
    /// The table has over 250,000 cells, or [`StartRule::Given`] finds no plan that adds up.
    pub fn steps(&self, start: StartRule, improve: Improver) -> Result<Steps, Error> {
        Steps::new(
            &self.tableau,
            Method {
                improve,
                ..start.into()
            },
        )
    }
}
