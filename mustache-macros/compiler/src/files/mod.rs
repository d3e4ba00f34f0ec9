//! Finding and reading template files.

mod decode;
mod glob;
mod observation;

use std::cell::RefCell;
use std::ffi::OsString;
use std::path::{Component, Path, PathBuf};
use std::{env, path};

use crate::error::{Location, nearest};
use crate::{Error, ErrorKind, Options, Position, Source, Span, limits};

pub(crate) use glob::matches;
pub(crate) use observation::Observation;

const EXTENSION: &str = "mustache";

/// The folders that the options name.
pub(crate) struct Files {
    root: PathBuf,
    /// Where to look, in order.
    folders: Vec<PathBuf>,
    /// The variables that folders start with, and their values.
    pub(crate) variables: Vec<(String, PathBuf)>,
    pub(crate) observations: RefCell<Vec<Observation>>,
}

type Variables<'a> = &'a dyn Fn(&str) -> Option<OsString>;

impl Files {
    pub(crate) fn new(options: &Options) -> Result<Self, Error> {
        Self::with_variables(options, &|name| env::var_os(name))
    }

    pub(crate) fn with_variables(
        options: &Options,
        variables: Variables<'_>,
    ) -> Result<Self, Error> {
        let root = path::absolute(&options.root).unwrap_or_else(|_| options.root.clone());
        let mut files = Self {
            root,
            folders: Vec::new(),
            variables: Vec::new(),
            observations: RefCell::default(),
        };
        if options.dir.is_none() {
            files.folders = vec![files.root.join("templates"), files.root.clone()];
        }
        options
            .dir
            .iter()
            .chain(&options.more_dirs)
            .try_for_each(|dir| files.add_folder(dir, variables))?;
        Ok(files)
    }

    fn add_folder(&mut self, dir: &str, variables: Variables<'_>) -> Result<(), Error> {
        let Some(dir) = dir.strip_prefix('$') else {
            self.folders.push(self.root.join(dir));
            return Ok(());
        };
        let (name, rest) = dir.split_once(['/', '\\']).unwrap_or((dir, ""));
        let name = name.trim_start_matches('{').trim_end_matches('}');
        let value = variables(name).map(|value| self.root.join(value)).ok_or_else(|| {
            Error::new(
                ErrorKind::NotFound,
                format!("`dir` starts with `${name}`, which is not set"),
            )
            .note("Cargo sets `OUT_DIR` only for a package that has a build script")
        })?;
        self.folders.push(value.join(rest));
        self.variables.push((name.into(), value));
        Ok(())
    }

    /// Whether a file is inside one of the folders.
    pub(crate) fn has(&self, file: &Path) -> bool {
        // Both must be canonical, which on Windows starts with `\\?\`.
        let file = file.canonicalize().unwrap_or_else(|_| file.into());
        self.folders
            .iter()
            .filter_map(|folder| folder.canonicalize().ok())
            .any(|folder| file.starts_with(folder))
    }

    /// The names of the partial files, down to four folders deep. The crate root also has
    /// `target`, so its own folders are left out.
    pub(crate) fn all_partials(&self, includer: &Source) -> Vec<String> {
        let mut folders = self.folders.clone();
        folders.retain(|folder| *folder != self.root);
        let suffixes = suffixes(includer);
        let deeper =
            ["*/*", "*/*/*", "*/*/*/*"].map(|pattern| glob::names(&folders, pattern, &suffixes));
        folders.extend(includer.path().and_then(Path::parent).map(PathBuf::from));
        [glob::names(&folders, "*", &suffixes), deeper.concat()].concat()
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
        let searched =
            self.partial_folders(main, includer).into_iter().map(|folder| (folder, name));
        let files = |(folder, name): (PathBuf, &str)| {
            suffixes.clone().map(|suffix| folder.join(format!("{name}{suffix}")))
        };
        self.first_file(
            self.anchors(name, includer).into_iter().chain(searched).flat_map(files).collect(),
        )
    }

    /// Where a name that is relative or rooted starts, and the rest of it.
    fn anchors<'a>(&self, name: &'a str, includer: &Source) -> Vec<(PathBuf, &'a str)> {
        if let Some(rest) = name.strip_prefix('/') {
            let rest = rest.trim_start_matches('/');
            return self.folders.iter().map(|folder| (folder.clone(), rest)).collect();
        }
        let is_relative = name.starts_with("./") || name.starts_with("../");
        let beside = includer.path().and_then(Path::parent).filter(|_| is_relative);
        beside.map(|folder| (folder.into(), name)).into_iter().collect()
    }

    /// The names of the partial files that match a pattern, in order.
    pub(crate) fn partials_like(
        &self,
        pattern: &str,
        main: &Source,
        includer: &Source,
    ) -> Vec<String> {
        let (folders, suffixes) = (self.partial_folders(main, includer), suffixes(includer));
        let names = glob::names(&folders, pattern, &suffixes);
        self.observe(Observation::Matches {
            folders,
            pattern: pattern.into(),
            suffixes,
            names: names.clone(),
        });
        names
    }

    fn observe(&self, observation: Observation) {
        self.observations.borrow_mut().push(observation);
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
                self.observe(Observation::Absent(candidate));
            }
        }
        Err(tried)
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Source, Error> {
        let name = self.name(path);
        let bytes = observation::content(path)
            .map_err(|cause| Error::new(ErrorKind::Io, format!("cannot read `{name}`: {cause}")))?;
        if bytes.len() > limits::FILE_BYTES {
            let start = Location {
                file: &name,
                text: "",
                span: Span { start: Position::START, length: 0 },
            };
            let message = format!("`{name}` is larger than {} MB", limits::FILE_BYTES >> 20);
            return Err(Error::new(ErrorKind::Limit, message)
                .at(start, "")
                .help("pass long text in as a value"));
        }
        let text = decode::decode(&name, &bytes)?;
        self.observe(Observation::Content(path.into(), bytes));
        let mut source = Source::new(name, text);
        source.path = Some(path.into());
        Ok(source)
    }

    /// A path as messages show it: from the crate root, and the same on every machine.
    fn name(&self, path: &Path) -> String {
        let mut variables = self.variables.iter().filter(|(_, value)| *value != self.root);
        let in_variable = variables.find_map(|(name, value)| {
            Some(Path::new(&format!("${name}")).join(path.strip_prefix(value).ok()?))
        });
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
        _ if name.ends_with('~') => error.help(crate::parse::MARKS_HELP),
        _ if name.contains('=') => {
            error.help("to give a partial arguments, use the option `extended`")
        }
        Some(other) => error.help(format_args!("did you mean `{other}`?")),
        None => error,
    }
}

/// The pattern for everything in the folder that `name` is in.
pub(crate) fn beside(name: &str) -> String {
    format!("{}*", &name[..name.rfind('/').map_or(0, |slash| slash + 1)])
}
