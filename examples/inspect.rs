//! Prints the tokens and the tree of a template: `cargo run --example inspect -- FILE`.

use std::{env, process::ExitCode};

use mustache_compiler::{Block, Errors, Node, Options, parse, read, scan};

fn main() -> ExitCode {
    let Some(path) = env::args().nth(1) else {
        eprintln!("usage: inspect FILE");
        return ExitCode::FAILURE;
    };
    inspect(&path).map_or_else(
        |errors| {
            eprintln!("{errors}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn inspect(path: &str) -> Result<(), Errors> {
    let mut options = Options::default();
    (options.root, options.dir) = (".".into(), Some(".".into()));
    let tree = parse(read(path, &options)?, &options)?;

    println!("tokens");
    for token in scan(tree.source.text(), &options.delimiters)? {
        println!("  {:<7} {:?} {:?}", token.position.to_string(), token.kind, token.text);
    }
    println!("tree");
    print_nodes(&tree.nodes, "  ");
    Ok(())
}

fn print_nodes(nodes: &[Node], indent: &str) {
    let deeper = format!("{indent}  ");
    for node in nodes {
        match node {
            Node::Text(text) => println!("{indent}text {:?}", text.text),
            Node::Variable(variable) => {
                println!(
                    "{indent}{} {}",
                    if variable.escaped { "variable" } else { "unescaped" },
                    variable.name
                );
            }
            Node::Section(section) => {
                println!(
                    "{indent}{} {}",
                    if section.inverted { "inverted" } else { "section" },
                    section.name
                );
                print_nodes(&section.body, &deeper);
            }
            Node::Include(include) => {
                println!(
                    "{indent}include {}{}",
                    if include.dynamic { "*" } else { "" },
                    include.name
                );
                include.overrides.iter().for_each(|block| print_block(block, &deeper));
            }
            Node::Block(block) => print_block(block, indent),
            other => println!("{indent}{other:?}"),
        }
    }
}

fn print_block(block: &Block, indent: &str) {
    println!("{indent}block {}", block.name);
    print_nodes(&block.body, &format!("{indent}  "));
}
