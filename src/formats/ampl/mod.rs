//! AMPL and MathProg data, alone or after its model.
//!
//! The text becomes statements (`tokens`), and those a model (`model`), parameters (`data`) and sets (`sets`).
//! With a model, it says which parameters are costs and amounts (`modelled`). Without one, their names do
//! (`data_alone`). Both ways end in a problem by the names of its places (`named`).

mod coverage;
mod data;
mod data_alone;
mod evaluator;
mod expression;
mod fault;
mod fraction;
mod indexing;
mod model;
mod modelled;
mod named;
mod sets;
mod tokens;

use self::data::{DataReader, Param};
use self::fault::Fault;
use self::model::Model;
use self::named::NamedProblem;
use self::sets::Set;
use self::tokens::{FilePart, Statements, Token};
use super::Diagnostic;
use super::diagnostic::advance;
use super::imported::Imported;
use crate::base::progress::Progress;
use crate::model::Objective;

/// More parameters, and more sets, than any model has; each costs time however short it is.
const MOST_STATEMENTS: usize = 1000;

pub(super) fn is_param_line(line: &str) -> bool {
    let line = line.strip_prefix("data;").unwrap_or(line).trim_start();
    line.strip_prefix("param")
        .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t', ':']))
}

pub(super) fn read(
    text: &str,
    objective: Option<Objective>,
    progress: &Progress,
) -> Result<Imported, Diagnostic> {
    let mut file = AmplFile::new(text);
    let mut statements = Statements::new(text);
    progress.begin(0);
    while let Some(statement) = statements.next(file.part) {
        advance(progress, statement.len())?;
        let outcome = match file.part {
            FilePart::Model => file.read_model(&statement),
            FilePart::Data if statement[0] == "end" => break,
            FilePart::Data => file.read_data(&statement),
        };
        outcome.map_err(|fault| fault.located_in(text))?;
    }
    let problem = file.into_problem(objective);
    problem
        .map_err(|fault| fault.located_in(text))?
        .import(text)
}

/// What the statements so far have said.
struct AmplFile<'t> {
    text: &'t str,
    has_model: bool,
    /// The part that is being read.
    part: FilePart,
    model: Model<'t>,
    params: Vec<Param<'t>>,
    sets: Vec<Set<'t>>,
    /// The sets that `param` statements fill in passing.
    implied_sets: Vec<Set<'t>>,
}

impl<'t> AmplFile<'t> {
    fn new(text: &'t str) -> Self {
        let mut lines = text.split(['\n', '\r', ';']);
        let has_model = lines.any(|line| line.split_whitespace().next() == Some("var"));
        AmplFile {
            text,
            has_model,
            part: if has_model {
                FilePart::Model
            } else {
                FilePart::Data
            },
            model: Model::default(),
            params: Vec::new(),
            sets: Vec::new(),
            implied_sets: Vec::new(),
        }
    }

    fn read_model(&mut self, statement: &[Token<'t>]) -> Result<(), Fault<'t>> {
        match model::without_blocks(statement) {
            ["data"] => self.part = FilePart::Data,
            statement => self.model.read(statement)?,
        }
        Ok(())
    }

    fn read_data(&mut self, statement: &[Token<'t>]) -> Result<(), Fault<'t>> {
        match statement {
            [] | ["data" | "solve"] => {}
            ["param", rest @ ..] if !rest.is_empty() && self.params.len() < MOST_STATEMENTS => {
                let reader = DataReader {
                    text: self.text,
                    declared: &self.model.arities,
                };
                let given = reader.read(rest)?;
                self.params.extend(given.params);
                if let Some(name) = given.set_name {
                    self.implied_sets.push(Set::new(name, &given.set_members));
                }
            }
            ["set", name, rest @ ..] if self.sets.len() < MOST_STATEMENTS => {
                self.sets.push(Set::new(name, rest));
            }
            // Without a model, no set changes the problem.
            ["set", ..] if !self.has_model => {}
            [first, ..] => return Err(Fault::unsupported(first)),
        }
        Ok(())
    }

    fn into_problem(mut self, objective: Option<Objective>) -> Result<NamedProblem<'t>, Fault<'t>> {
        if self.has_model {
            self.sets.append(&mut self.implied_sets);
            modelled::problem(&self.model, &self.params, &self.sets, objective)
        } else {
            data_alone::problem(&self.params, &self.sets, objective)
        }
    }
}
