//! What holds for any input. The property test and the fuzz target share this.

use mustache_compiler::{Delimiters, Escape, Options, compile, scan};

/// Compiles `main` with the partials `a` and `b`, and panics if anything is amiss.
pub fn check(main: &str, [a, b]: [&str; 2]) {
    if let Ok(tokens) = scan(main, &Delimiters::default()) {
        assert_eq!(tokens.iter().map(|token| token.text).collect::<String>(), main);
        for token in tokens {
            let before = &main[..token.position.offset];
            assert_eq!(&main[token.span().range()], token.text);
            assert_eq!(token.position.line, before.split('\n').count());
            assert_eq!(
                token.position.column,
                before.chars().rev().take_while(|&c| c != '\n').count() + 1
            );
        }
    }

    for (strict, extended) in [(true, false), (false, false), (true, true), (false, true)] {
        let mut options = Options::default();
        (options.strict, options.extended) = (strict, extended);
        if !strict {
            options.filters = Some([("own".into(), "crate::own".into())].into());
            options.escape = Escape::Contextual;
        }
        options.dir = Some("no such folder".into());
        options.partials = [("a".into(), a.into()), ("b".into(), b.into())].into();
        options.dynamic_partials = vec!["*".into()];
        match compile(main, &options) {
            Ok(code) => {
                _ = syn::parse_file(&code.to_function("render", "Data")).expect("the code parses")
            }
            Err(errors) => assert!(errors.iter().all(|error| error.to_string().contains(" --> "))),
        }
    }
}
