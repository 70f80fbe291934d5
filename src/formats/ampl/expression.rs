//! The arithmetic of a model: `f * d[i,j] / 1000`, worked out exactly.

use super::fraction::Fraction;
use super::tokens::Token;
use crate::model::Figure;

/// It also bounds how deep brackets nest, and so the stack.
const MOST_TOKENS: usize = 200;

#[derive(Clone, Debug)]
pub(super) enum Expression<'t> {
    Number(Fraction),
    Reference(Reference<'t>),
    Operation(Box<Expression<'t>>, Operator, Box<Expression<'t>>),
}

/// A parameter or the variable: `f`, `d[i,j]`.
#[derive(Clone, Debug)]
pub(super) struct Reference<'t> {
    pub name: Token<'t>,
    pub subscripts: Vec<Token<'t>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Operator {
    Plus,
    Minus,
    Times,
    Divide,
}

impl<'t> Expression<'t> {
    /// `None` unless all the tokens are one expression of numbers, names, `+ - * /` and brackets.
    pub(super) fn parse(mut tokens: &[Token<'t>]) -> Option<Self> {
        if tokens.len() > MOST_TOKENS {
            return None;
        }
        let expression = Self::parse_sum(&mut tokens)?;
        tokens.is_empty().then_some(expression)
    }

    fn parse_sum(tokens: &mut &[Token<'t>]) -> Option<Self> {
        let mut sum = Self::parse_product(tokens)?;
        loop {
            let operator = match tokens.first() {
                Some(&"+") => Operator::Plus,
                Some(&"-") => Operator::Minus,
                _ => return Some(sum),
            };
            tokens.split_off_first();
            sum = sum.joined(operator, Self::parse_product(tokens)?);
        }
    }

    fn parse_product(tokens: &mut &[Token<'t>]) -> Option<Self> {
        let mut product = Self::parse_operand(tokens)?;
        loop {
            let operator = match tokens.first() {
                Some(&"*") => Operator::Times,
                Some(&"/") => Operator::Divide,
                _ => return Some(product),
            };
            tokens.split_off_first();
            product = product.joined(operator, Self::parse_operand(tokens)?);
        }
    }

    fn parse_operand(tokens: &mut &[Token<'t>]) -> Option<Self> {
        match *tokens.split_off_first()? {
            "-" => {
                let zero = Expression::Number(Fraction::ZERO);
                Some(zero.joined(Operator::Minus, Self::parse_operand(tokens)?))
            }
            "(" => {
                let inner = Self::parse_sum(tokens)?;
                (*tokens.split_off_first()? == ")").then_some(inner)
            }
            name if name.starts_with(char::is_alphabetic) => {
                let (subscripts, rest) = match *tokens {
                    ["[", only, "]", rest @ ..] => (vec![*only], rest),
                    ["[", first, ",", second, "]", rest @ ..] => (vec![*first, *second], rest),
                    ["[", ..] => return None,
                    rest => (Vec::new(), rest),
                };
                *tokens = rest;
                Some(Expression::Reference(Reference { name, subscripts }))
            }
            number => Fraction::of(Figure::parse(number)?).map(Expression::Number),
        }
    }

    fn joined(self, operator: Operator, right: Self) -> Self {
        Expression::Operation(Box::new(self), operator, Box::new(right))
    }

    /// From left to right.
    pub(super) fn references(&self) -> Vec<&Reference<'t>> {
        match self {
            Expression::Number(_) => Vec::new(),
            Expression::Reference(reference) => vec![reference],
            Expression::Operation(left, _, right) => {
                [left.references(), right.references()].concat()
            }
        }
    }

    pub(super) fn mentions(&self, name: &str) -> bool {
        self.references()
            .iter()
            .any(|reference| reference.name == name)
    }

    /// Whether it is `variable` times something that does not mention it.
    pub(super) fn is_multiple_of(&self, variable: &str) -> bool {
        match self {
            Expression::Number(_) => false,
            Expression::Reference(reference) => reference.name == variable,
            Expression::Operation(left, Operator::Times, right) if !left.mentions(variable) => {
                right.is_multiple_of(variable)
            }
            Expression::Operation(left, Operator::Times | Operator::Divide, right) => {
                left.is_multiple_of(variable) && !right.mentions(variable)
            }
            Expression::Operation(left, Operator::Plus | Operator::Minus, right) => {
                left.is_multiple_of(variable) && right.is_multiple_of(variable)
            }
        }
    }

    /// `None` if a reference has no value, or the arithmetic fails.
    pub(super) fn value(
        &self,
        look_up: &dyn Fn(&Reference<'t>) -> Option<Fraction>,
    ) -> Option<Fraction> {
        match self {
            Expression::Number(number) => Some(*number),
            Expression::Reference(reference) => look_up(reference),
            Expression::Operation(left, operator, right) => {
                let left = left.value(look_up)?;
                let right = right.value(look_up)?;
                match operator {
                    Operator::Plus => left.plus(right),
                    Operator::Minus => left.minus(right),
                    Operator::Times => left.times(right),
                    Operator::Divide => left.divided_by(right),
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worked_out(text: &str) -> Option<Figure> {
        Expression::parse(&text.split(' ').collect::<Vec<_>>())?
            .value(&|_| Some(Fraction::from_whole(90)))?
            .figure()
    }

    #[test]
    fn arithmetic_is_exact_or_marked_as_rounded() {
        assert_eq!(worked_out("f * 1.7 / 1000"), Figure::parse("0.153"));
        assert_eq!(worked_out("- ( 0.1 + 0.2 ) * 2 - 1"), Figure::parse("-1.6"));
        assert!(matches!(
            worked_out("1 / 3"),
            Some(Figure::Decimal { rounded: true, .. })
        ));
        assert_eq!(worked_out("1 / 0"), None);
    }
}
