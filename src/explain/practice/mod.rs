//! The tutor's words: questions, what is wrong with an answer, hints, solutions and the score.

mod fault;
mod feedback;
mod hint;
mod question;
mod solution;
mod tutor;

pub(crate) use tutor::Tutor;

#[cfg(test)]
mod tests;
