//! Finding and reading template files.

mod decode;
mod glob;

use std::fs::File;
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use std::{env, path};

use crate::error::{Place, nearest};
use crate::{Error, ErrorKind, Options, Position, Source, Span, limits};

pub(crate) use glob::matches;

const EXTENSION: &str = "mustache";

/// The folders that the options name.
pub(crate) struct Files {
    root: PathBuf,
    /// Where to look, in order.
    folders: Vec<PathBuf>,
    /// The variable that `dir` starts with, and its value.
    pub(crate) variable: Option<(String, PathBuf)>,
}

impl Files {
    pub(crate) fn new(options: &Options) -> Result<Self, Error> {
        let root = path::absolute(&options.root).unwrap_or_else(|_| options.root.clone());
        let Some(dir) = &options.dir else {
            return Ok(Self {
                folders: vec![root.join("templates"), root.clone()],
                root,
                variable: None,
            });
        };
        let Some(dir) = dir.strip_prefix('$') else {
            return Ok(Self { folders: vec![root.join(dir)], root, variable: None });
        };
        let (name, rest) = dir.split_once(['/', '\\']).unwrap_or((dir, ""));
        let name = name.trim_start_matches('{').trim_end_matches('}');
        let value = env::var_os(name).map(|value| root.join(value)).ok_or_else(|| {
            Error::new(
                ErrorKind::NotFound,
                format!("`dir` starts with `${name}`, which is not set"),
            )
            .note("Cargo sets `OUT_DIR` only for a package that has a build script")
        })?;
        Ok(Self { folders: vec![value.join(rest)], root, variable: Some((name.into(), value)) })
    }

    /// Finds the template that `path = "…"` names.
    pub(crate) fn find_template(&self, path: &str) -> Result<PathBuf, Error> {
        let candidates = self.folders.iter().map(|folder| folder.join(path)).collect();
        self.first_file(candidates).map_err(|tried| {
            let siblings = glob::siblings(&self.folders, path);
            not_found("template", path, &tried, siblings.iter().map(String::as_str))
        })
    }

    /// Finds the file of a partial, or lists the paths that were tried.
    pub(crate) fn find_partial(
        &self,
        name: &str,
        main: &Source,
        includer: &Source,
    ) -> Result<PathBuf, Vec<String>> {
        let suffixes = suffixes(includer);
        let folders = self.partial_folders(main, includer);
        let files = |folder: &PathBuf| {
            suffixes.iter().map(|suffix| folder.join(format!("{name}{suffix}"))).collect::<Vec<_>>()
        };
        self.first_file(folders.iter().flat_map(files).collect())
    }

    /// The names of the partial files that match a pattern, in order.
    pub(crate) fn partials_like(
        &self,
        pattern: &str,
        main: &Source,
        includer: &Source,
    ) -> Vec<String> {
        glob::names(&self.partial_folders(main, includer), pattern, &suffixes(includer))
    }

    /// The templates directory, then beside the including file. The crate root comes last unless
    /// it is where the main template was found.
    fn partial_folders(&self, main: &Source, includer: &Source) -> Vec<PathBuf> {
        let holds_main =
            |folder: &PathBuf| main.path().is_some_and(|path| path.starts_with(folder));
        let beside = self.folders.iter().position(holds_main).unwrap_or(0) + 1;
        let mut folders = self.folders.clone();
        folders.splice(beside..beside, includer.path().and_then(Path::parent).map(PathBuf::from));
        folders
    }

    fn first_file(&self, candidates: Vec<PathBuf>) -> Result<PathBuf, Vec<String>> {
        let mut tried = Vec::new();
        for candidate in candidates {
            if candidate.is_file() {
                return Ok(candidate);
            }
            let name = self.name(&candidate);
            if !tried.contains(&name) {
                tried.push(name);
            }
        }
        Err(tried)
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Source, Error> {
        let name = self.name(path);
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| Error::new(ErrorKind::Io, format!("cannot read `{name}`: {cause}")))?;
        if bytes.len() > limits::FILE_BYTES {
            let start =
                Place { file: &name, text: "", span: Span { start: Position::START, length: 0 } };
            let message = format!("`{name}` is larger than {} MB", limits::FILE_BYTES >> 20);
            return Err(Error::new(ErrorKind::Limit, message)
                .at(start, "")
                .help("pass long text in as a value"));
        }
        let text = decode::decode(&name, &bytes)?;
        let mut source = Source::new(name, text);
        source.path = Some(path.into());
        Ok(source)
    }

    /// A path as messages show it: from the crate root, and the same on every machine.
    fn name(&self, path: &Path) -> String {
        let in_variable = self.variable.as_ref().filter(|(_, value)| *value != self.root).and_then(
            |(name, value)| {
                Some(Path::new(&format!("${name}")).join(path.strip_prefix(value).ok()?))
            },
        );
        let relative =
            in_variable.as_deref().or(path.strip_prefix(&self.root).ok()).unwrap_or(path);
        let mut tidy = PathBuf::new();
        for component in relative.components() {
            if component == Component::ParentDir && tidy.file_name().is_some() {
                tidy.pop();
            } else if component != Component::CurDir {
                tidy.push(component);
            }
        }
        tidy.to_string_lossy().replace(path::MAIN_SEPARATOR, "/")
    }
}

/// What is tried after a partial's name, in order.
fn suffixes(includer: &Source) -> [String; 3] {
    let own = includer.path().and_then(Path::extension).and_then(|extension| extension.to_str());
    [format!(".{EXTENSION}"), format!(".{}", own.unwrap_or(EXTENSION)), String::new()]
}

pub(crate) fn not_found<'a>(
    what: &str,
    name: &str,
    tried: &[String],
    others: impl IntoIterator<Item = &'a str>,
) -> Error {
    let error = Error::new(ErrorKind::NotFound, format!("cannot find {what} `{name}`"));
    let error = tried.iter().fold(error, |error, path| error.note(format_args!("tried `{path}`")));
    match nearest(name, others) {
        Some(other) => error.help(format_args!("did you mean `{other}`?")),
        None => error,
    }
}

/// The pattern for everything in the folder that `name` is in.
pub(crate) fn beside(name: &str) -> String {
    format!("{}*", &name[..name.rfind('/').map_or(0, |slash| slash + 1)])
}
