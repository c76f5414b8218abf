//! Reads a recipe that has no macros left.

use super::{MAX_DEPTH, Recipe, RecipeError, Word};

pub(super) fn parse(text: &str) -> Result<Recipe, RecipeError> {
    let mut parser = Parser { text, rest: text.trim_start() };
    let recipe = parser.recipe(0)?;
    if parser.rest.is_empty() { Ok(recipe) } else { Err(parser.error("expected the end; steps go in brackets")) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn error(&self, reason: impl Into<String>) -> RecipeError {
        RecipeError::new(self.text, self.rest, reason)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn peek(&self, belongs: fn(char) -> bool) -> &'a str {
        self.rest.split(|letter| !belongs(letter)).next().unwrap_or_default()
    }

    fn recipe(&mut self, depth: usize) -> Result<Recipe, RecipeError> {
        if depth > MAX_DEPTH {
            return Err(self.error(format!("the recipe is nested more than {MAX_DEPTH} deep")));
        }
        if self.eat("(") {
            let mut steps = vec![self.step(depth)?];
            while self.eat(",") {
                steps.push(self.step(depth)?);
            }
            return if self.eat(")") { Ok(Recipe::Steps(steps)) } else { Err(self.error("expected \",\" or \")\"")) };
        }
        let first = self.word()?;
        if !self.eat("!") {
            return Ok(match first {
                Word::Item(item) => Recipe::Item(item),
                Word::Wrapper(wrapper) => Recipe::Wrapped(wrapper, Box::new(self.recipe(depth + 1)?)),
            });
        }
        let words = [first, self.word()?];
        // An item paired with a wrapper suits only a school or only a ward, and the text shows which.
        let has_inner = match words {
            [Word::Item(_), Word::Item(_)] => false,
            [Word::Wrapper(_), Word::Wrapper(_)] => true,
            _ => !self.rest.is_empty() && !self.rest.starts_with([',', ')']),
        };
        Ok(Recipe::Either(words, has_inner.then(|| self.recipe(depth + 1)).transpose()?.map(Box::new)))
    }

    fn word(&mut self) -> Result<Word, RecipeError> {
        let text = self.peek(char::is_alphanumeric);
        let word = Word::find(text).map_err(|reason| self.error(reason))?;
        self.eat(text);
        Ok(word)
    }

    fn step(&mut self, depth: usize) -> Result<(u32, Recipe), RecipeError> {
        let written = if self.rest.starts_with('*') { "*" } else { self.peek(|letter| letter.is_ascii_digit()) };
        let weight = match written {
            "" | "*" => 1,
            digits => digits.parse().map_err(|_| self.error(format!("expected a weight from 0 to {}", u32::MAX)))?,
        };
        self.eat(written);
        if !written.is_empty() && !self.eat(":") {
            return Err(self.error("expected \":\" after the weight"));
        }
        let recipe = self.recipe(depth + 1)?;
        Ok((weight, if written == "*" { Recipe::Unweighted(Box::new(recipe)) } else { recipe }))
    }
}
