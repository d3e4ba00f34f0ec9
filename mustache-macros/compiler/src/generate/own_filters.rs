//! The statements that call a filter of the user's, which the runtime's `user` explains.

use super::checks::{Asked, Fault};
use super::filters::{Applying, FilterValue};
use super::snippets::{PARTS, STORAGE, never_run, refined};
use super::{Generator, Usage};
use crate::error::{Report, nearest};
use crate::link::Site;
use crate::plan::{Operand, Row};

impl<'a> Generator<'a> {
    /// If it `follows_call`, its input is the result of that, in `__result`.
    pub(super) fn call_own(
        &mut self,
        applying: &Applying<'a>,
        follows_call: bool,
        lines: &mut Vec<String>,
    ) {
        let Applying { filter, values, .. } = applying;
        let (name, site, count) = (filter.name.as_str(), &filter.site, values.len());
        let listed = self.options.filters.as_ref().and_then(|all| all.get(name));
        let function = listed.cloned().unwrap_or_else(|| {
            let parameters = "_: __mustache::Ignored, ".repeat(count);
            self.in_modules(
                name,
                &format!(
                    "fn r#{name}({parameters}) -> __mustache::Missing {{ __mustache::Missing }}"
                ),
            )
        });
        let types: String = (0..count).map(|index| format!("__type{index}, ")).collect();
        lines.push(format!(
            "let __function = &{function}; \
             let (__callee, ({types}..), __arity) = __Arity::<_, {count}>(__function).mustache_signature();"
        ));
        let (mut parameters, mut checks) = (String::new(), String::new());
        if applying.is_checked() {
            checks = self.check_signature(name, count, site);
        }
        for (index, value) in values.iter().enumerate() {
            let read = match index {
                0 if follows_call => "read_result(__type0, (__value0.inference, __result)".into(),
                _ => format!("read(__type{index}, __value{index}"),
            };
            lines.push(format!(
                "{STORAGE} let (__read{index}, __finish{index}, __rule{index}) = __tag.{read}, __storage, &mut out);"
            ));
            checks += &self.choose_rule(applying, index);
            // The `match` is where rustc coerces a reference to a trait object, which no literal becomes.
            parameters += &match value.is_literal() {
                true => format!("__finish{index}(__read{index}), "),
                false => format!(
                    "__finish{index}(match __read{index} {{ __Some(__read) => __Some(__read), _ => __None }}), "
                ),
            };
        }
        lines.push(never_run(&checks));
        let is_section = matches!(applying.usage, Usage::Test | Usage::Enter | Usage::Name);
        let result_use = if is_section { "InTurn" } else { "Whole" };
        lines.push(format!(
            "let __result = &mut __None; let (__view, __rule) = __tag.call(__mustache::{result_use}, __callee, ({parameters}), __result, &mut out);"
        ));
        let checks = match applying.is_checked() {
            true => self.check_result(site, name, applying.usage),
            false => {
                format!("{}.settle();", refined(&self.options.listed("__view.inference"), PARTS))
            }
        };
        let found = if listed.is_none() && applying.is_checked() {
            self.check_found(name, site)
        } else {
            String::new()
        };
        lines.push(never_run(&format!("__rule.mustache_choose(); {checks}{found}")));
    }

    /// A statement that fails unless the filter takes so many values, at the first tag that needs it.
    fn check_signature(&mut self, name: &'a str, count: usize, site: &Site) -> String {
        if !self.is_first(Asked::Signature(name, count), site) {
            return String::new();
        }
        let fault = (Fault::Signature(count - 1), "(&__arity).#()".into());
        self.messages.require(vec![fault], site, (name, name))
    }

    /// An expression for the function of a module of filters. An import in an inner block hides an
    /// item of an outer one, so it is the `fallback` only if no module has that name.
    fn in_modules(&self, name: &str, fallback: &str) -> String {
        let imports = self
            .options
            .filter_modules
            .iter()
            .fold(String::new(), |all, module| all + "use " + module + "::*; ");
        format!("{{ {fallback} {{ {imports}r#{name} }} }}")
    }

    /// A statement that fails if the result is that of the fallback.
    fn check_found(&mut self, name: &'a str, site: &Site) -> String {
        let (listed, builtins) =
            (self.options.filters.iter().flatten(), Row::builtins(self.options));
        let known = listed.map(|(name, _)| name.as_str()).chain(builtins.map(|row| row.name));
        let usual = || {
            format!(
                "`{}` has no public function of that name",
                self.options.filter_modules.join("` or `")
            )
        };
        let help =
            nearest(name, known).map_or_else(usual, |near| format!("did you mean `{near}`?"));
        let fault =
            (Fault::UnknownFilter(help), "__view.inference.#(__mustache::NOT_SEARCHED)".into());
        self.messages.require(vec![fault], site, (name, name))
    }

    /// Warns, at the first use of a built-in, if it hides a function of a module.
    pub(super) fn check_hidden(&mut self, applying: &Applying<'a>) -> Option<String> {
        let name = applying.filter.row.name;
        let may_hide = !self.options.filter_modules.is_empty() && !name.is_empty();
        (may_hide && applying.is_checked() && self.used_builtins.insert(name)).then(|| {
            let message = format!("`{name}` is the built-in filter, and not the function of the module");
            let report = applying.filter.site.locate(Report::new(message)).help(format_args!(
                "to use the function, list it too, as in `filters({}::{name})`. Otherwise rename it", self.options.filter_modules[0]
            ));
            let function = self.in_modules(name, &format!("use __mustache::Missing as r#{name};"));
            never_run(&self.messages.warn(report, |all| {
                format!("{{ use __mustache::Exists as _; {function}.if_exists::<{all}>() }}")
            }))
        })
    }

    /// Statements that infer the rule for the parameter with this index, and check it.
    fn choose_rule(&mut self, applying: &Applying<'a>, index: usize) -> String {
        let mut code = format!("let __chosen = &__rule{index}.mustache_choose(); ");
        if !applying.is_checked() {
            return code;
        }
        let given @ FilterValue { name: value, site, .. } = applying.values[index];
        let filter = &applying.filter.name;
        let verdict = if self.options.strict { "__chosen.#()" } else { "__chosen.lenient()" };
        code += &self.messages.require(
            vec![(Fault::Parameter(filter.clone()), verdict.into())],
            site,
            (value, value),
        );
        code.extend(self.check_literal(applying, index));
        let name = given.operand.and_then(Operand::context_name);
        if !given.is_literal() && name.is_none_or(|name| self.plain(name, applying.level).is_none())
        {
            let message = format!("`{filter}` gets `{value}` by parsing its text, which may fail");
            let report = site
                .locate(Report::new(message))
                .help("derive `Clone` for its type, or have the filter take a reference");
            code += &self.messages.warn(report, |all| format!("__chosen.doubt::<{all}>()"));
        }
        code
    }
}
