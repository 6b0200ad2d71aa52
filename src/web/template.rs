//! The syntax of a `UriTemplate`, such as `files/{name}.{ext}?key={key}&v=2`.

pub(super) struct Template<'a> {
    pub path: Vec<Segment<'a>>,
    pub query: Vec<Pair<'a>>,
}

/// What stands between two slashes.
pub(super) enum Segment<'a> {
    /// Literal text, and then any number of variables, each with the literal text after it.
    Parts(&'a str, Vec<(&'a str, &'a str)>),
    /// `{name=default}`. The default `null` leaves the segment out.
    Defaulted(&'a str, Option<&'a str>),
    /// `{*name}`.
    Rest(&'a str),
}

pub(super) enum Pair<'a> {
    Literal(&'a str),
    Variable { key: &'a str, name: &'a str },
}

impl<'a> Template<'a> {
    /// The error says what is wrong, and quotes nothing: a literal may be an access code.
    pub fn parse(text: &'a str) -> Result<Self, &'static str> {
        // No client sends a fragment.
        let text = text.split('#').next().unwrap_or(text);
        let (path, query) = text.split_once('?').unwrap_or((text, ""));
        if path.contains("://") {
            return Err("is a whole URL; give just the part after the endpoint");
        }
        let mut segments: Vec<_> = path.strip_prefix('/').unwrap_or(path).split('/').collect();
        // A last `*` stands for any further segments, and so for none.
        segments.pop_if(|last| *last == "*");
        let path: Vec<_> = segments.into_iter().map(segment).collect::<Result<_, _>>()?;
        if path.iter().rev().skip(1).any(|segment| matches!(segment, Segment::Rest(_))) {
            return Err("has `{*...}` before its last segment");
        }
        let pairs = query.split('&').filter(|text| !text.is_empty());
        Ok(Self { path, query: pairs.map(pair).collect::<Result<_, _>>()? })
    }
}

fn segment(text: &str) -> Result<Segment<'_>, &'static str> {
    if let Some(variable) = inside_braces(text) {
        if let Some(rest) = variable.strip_prefix('*') {
            return name(rest).map(Segment::Rest);
        } else if let Some((variable, default)) = variable.split_once('=') {
            let default = Some(default).filter(|it| !it.eq_ignore_ascii_case("null"));
            return Ok(Segment::Defaulted(name(variable)?, default));
        }
    } else if matches!(&*text.to_ascii_lowercase().replace("%2e", "."), "." | "..") {
        return Err("has a segment `.` or `..`; change the endpoint instead");
    }
    let mut pieces = text.split('{');
    let start = literal(pieces.next().unwrap_or_default())?;
    let variables = pieces.map(|piece| {
        let (variable, after) = piece.split_once('}').ok_or("has a `{` with no `}`")?;
        Ok((name(variable)?, literal(after)?))
    });
    let variables: Vec<_> = variables.collect::<Result<_, _>>()?;
    if variables.iter().rev().skip(1).any(|(_, after)| after.is_empty()) {
        return Err("has two variables with nothing between them");
    }
    Ok(Segment::Parts(start, variables))
}

fn pair(text: &str) -> Result<Pair<'_>, &'static str> {
    match text.split_once('=').map(|(key, value)| (key, inside_braces(value))) {
        _ if !text.contains(['{', '}']) => Ok(Pair::Literal(text)),
        Some((key, Some(variable))) if !key.is_empty() && !key.contains(['{', '}']) => {
            Ok(Pair::Variable { key, name: name(variable)? })
        }
        _ => Err("has a variable in its query that is not a key's whole value, as in `key={name}`"),
    }
}

fn inside_braces(text: &str) -> Option<&str> {
    text.strip_prefix('{')?.strip_suffix('}').filter(|inside| !inside.contains(['{', '}']))
}

fn name(text: &str) -> Result<&str, &'static str> {
    match text.trim() {
        "" => Err("has a variable with no name"),
        _ if text.contains(['*', '=']) => {
            Err("has `*` or a default in a variable that is not a whole segment of the path")
        }
        name => Ok(name),
    }
}

fn literal(text: &str) -> Result<&str, &'static str> {
    if text.contains('}') { Err("has a `}` with no `{`") } else { Ok(text) }
}
