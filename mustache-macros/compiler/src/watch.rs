//! Running the stages again in a running program, for the runtime's feature `reload`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::error::{Report, nearest};
use crate::files::{Files, Observation};
use crate::generate::MainTemplate;
use crate::link::{Program, Site};
use crate::parse;
use crate::{Delimiters, Errors, Escape, Options, Source};

type Pairs<T = &'static str> = &'static [(&'static str, T)];

/// What a template was compiled from. After the first three, the fields stand for those of [`Options`].
#[allow(missing_docs)]
pub struct Watched {
    pub main: MainTemplate<'static>,
    /// The paths and the content of its files.
    pub files: Pairs<&'static [u8]>,
    /// The values that the variables in `dirs` had.
    pub variables: Pairs,
    /// Any escaper of the user's stands as `None`, since the stages only tell the others apart.
    pub escape: &'static Escape,
    pub root: &'static str,
    pub dirs: &'static [&'static str],
    pub strict: bool,
    pub minify: bool,
    pub trim_marks: bool,
    pub extended: bool,
    pub delimiters: (&'static str, &'static str),
    pub url_schemes: &'static [&'static str],
    pub filters: Option<&'static [&'static str]>,
    pub filter_modules: &'static [&'static str],
    pub partials: Pairs,
    pub dynamic_partials: &'static [&'static str],
    pub section_tags: Pairs,
    pub block: Option<&'static str>,
    pub max_depth: usize,
    pub root_names: &'static [&'static str],
    pub are_root_names_certain: bool,
    pub are_root_names_complete: bool,
}

/// A template as it was in the files at one moment.
pub struct Snapshot {
    /// `None` if the compiled code is still right.
    pub program: Option<Program>,
    options: Options,
    observations: Vec<Observation>,
}

impl Watched {
    /// Reads the template as it is now.
    ///
    /// # Errors
    /// Those that a build would have, but for the ones about types.
    pub fn look(&self) -> Result<Snapshot, Errors> {
        let options = self.options();
        let mut observations: Vec<_> =
            self.files.iter().map(|(path, _)| Observation::of_file(path.into())).collect();
        let is_edited = observations.iter().zip(self.files).any(
            |(now, (_, compiled))| matches!(now, Observation::Content(_, bytes) if bytes != compiled),
        );
        let is_gone = observations.iter().any(|now| matches!(now, Observation::Absent(_)));
        if is_gone && !is_edited {
            return Ok(Snapshot { program: None, options, observations });
        }
        let variables = self.variables.iter().copied();
        let files = Files::with_variables(&options, &|name| {
            Some(variables.clone().find(|pair| pair.0 == name)?.1.into())
        })?;
        let source = match self.main {
            MainTemplate::Path(path) => files.read(&files.find_template(path)?)?,
            MainTemplate::Source(text) => Source::from(text),
        };
        let (tree, mut errors) = parse::parse(source, &options);
        let program = crate::program(tree, &options, &files, &mut errors);
        let program = Errors::check((program, errors))?;
        // A new file can hide an old one, or be a partial that was missing.
        let paths: BTreeSet<_> =
            program.trees.iter().filter_map(|tree| tree.source.path()).collect();
        let is_same =
            !is_edited && paths == self.files.iter().map(|(path, _)| Path::new(path)).collect();
        let mut newer = files.observations.take();
        observations.retain(|now| !newer.contains(now));
        observations.append(&mut newer);
        Ok(Snapshot { program: (!is_same).then_some(program), options, observations })
    }

    fn options(&self) -> Options {
        let strings = |all: &[&str]| all.iter().map(|text| String::from(*text)).collect::<Vec<_>>();
        let pair = |(first, second): &(&str, &str)| (String::from(*first), String::from(*second));
        let (open, close) = self.delimiters;
        let mut dirs = strings(self.dirs).into_iter();
        Options {
            root: self.root.into(),
            dir: dirs.next(),
            more_dirs: dirs.collect(),
            strict: self.strict,
            minify: self.minify,
            trim_marks: self.trim_marks,
            extended: self.extended,
            delimiters: Delimiters::new(open, close).expect("the build has accepted them"),
            escape: self.escape.clone(),
            url_schemes: strings(self.url_schemes),
            filters: self
                .filters
                .map(|names| names.iter().map(|name| pair(&(name, name))).collect()),
            filter_modules: strings(self.filter_modules),
            partials: self.partials.iter().map(pair).collect(),
            dynamic_partials: strings(self.dynamic_partials),
            section_tags: self.section_tags.iter().map(pair).collect(),
            block: self.block.map(String::from),
            max_depth: self.max_depth,
            root_names: strings(self.root_names),
            are_root_names_certain: self.are_root_names_certain,
            are_root_names_complete: self.are_root_names_complete,
            // Only the generator reads these.
            constants: BTreeMap::new(),
            remote: Vec::new(),
            runtime: String::new(),
            implicit_prelude: true,
        }
    }
}

impl Snapshot {
    /// Whether the files are still as they were.
    #[must_use]
    pub fn is_current(&self) -> bool {
        self.observations.iter().all(Observation::still_holds)
    }

    /// The located message for a name that is neither the root's nor one of the `others`.
    #[must_use]
    pub fn unknown_name(&self, site: &Site, name: &str, others: &[&str]) -> String {
        let in_root = self.options.root_names.iter().map(String::as_str);
        let near = nearest(name, in_root.chain(others.iter().copied()));
        let help = near.map(|near| format!("did you mean `{near}`?"));
        let report = site.locate(Report::new(format!("unknown name `{name}`")));
        help.into_iter().fold(report, Report::help).labelled()
    }
}

impl Site {
    /// A message that points here.
    #[must_use]
    pub fn message(&self, text: String) -> String {
        self.locate(Report::new(text)).labelled()
    }
}
