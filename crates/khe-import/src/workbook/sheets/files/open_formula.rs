//! OpenDocument's formulas in Excel's notation.

/// `of:=SUM([.B2:.B9];[$Other.A1])` is `SUM(B2:B9,Other!A1)`. `None` for what Excel might not understand.
pub(super) fn in_excel(formula: &str) -> Option<String> {
    let (mut rest, mut excel) = (formula.split_once('=')?.1, String::new());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' => rest[1..].find('"')? + 2,
            '[' => rest.find(']')? + 1,
            _ if first.is_alphabetic() => rest.find('(')?,
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        match first {
            '[' => excel += &reference(&token[1..length - 1])?,
            ';' => excel.push(','),
            '{' | '~' | '!' | '#' => return None,
            _ if first.is_alphabetic() => {
                excel += Some(token).filter(|name| name.chars().all(|it| it.is_ascii_alphanumeric()))?;
            }
            _ => excel += token,
        }
    }
    Some(excel)
}

fn reference(range: &str) -> Option<String> {
    let (first, last) = range.split_once(':').map_or((range, None), |(first, last)| (first, Some(last)));
    let (sheet, cell) = first.rsplit_once('.').filter(|_| !range.contains('#'))?;
    let last = match last {
        Some(last) => format!(":{}", last.rsplit_once('.').filter(|it| it.0.is_empty() || it.0 == sheet)?.1),
        None => String::new(),
    };
    let sheet = sheet.trim_start_matches('$');
    Some(format!("{sheet}{}{cell}{last}", if sheet.is_empty() { "" } else { "!" }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_and_separators_change_but_text_does_not() {
        let excel = in_excel(r#"of:=IF([$'My sheet'.$A1]="a;[.b]";SUM([.B2:.B9]);2+1)"#);
        assert_eq!(excel.unwrap(), r#"IF('My sheet'!$A1="a;[.b]",SUM(B2:B9),2+1)"#);
        assert_eq!(["of:=Total*2", "of:=ORG.OPENOFFICE.WEEKS([.A1])", "of:=[.A1"].map(in_excel), [None, None, None]);
    }
}
