//! Reading recipes, and refusing those that cannot run.

use insta::assert_snapshot;
use khe_solvers::Settings;
use khe_solvers::general::KheOptions;
use khe_solvers::kingston::recipe::Recipe;
use khe_testkit::{random_instance, random_ward};

use crate::options;

#[test]
fn a_recipe_reads_back_as_it_is_shown() {
    for (text, shown) in [
        ("gti(tcl,tbr,trt,tpa,tnp ttp(tnl,tec,tnf,tdz,tec))", Recipe::default().to_string().as_str()),
        (" ( * : gpu ,\n0:rec,\t007: gts ! do rt rcx!rds ) ", "(*:gpu, 0:rec, 7:gts!do rt rcx!rds)"),
        ("(rin!rec(rmc), rin!rec)", "(rin!rec(rmc), rin!rec)"),
        ("@a{rt @b{(rmc, @c{}rec)}}", "rt(rmc, rec)"),
    ] {
        let recipe: Recipe = text.parse().unwrap();
        assert_eq!((recipe.to_string().as_str(), shown.parse().as_ref()), (shown, Ok(&recipe)));
    }
}

#[test]
fn an_error_says_where_and_what() {
    let deep = ["(".repeat(9999), "@a{".repeat(999) + &"}".repeat(999)];
    let texts = ["(tnl, tce)", "tnl, tec", "(tnl tec)", "(2 tnl)", "(*tnl)", "(4294967296:tnl)", "gti", "rmc!", "é"];
    let texts = texts.into_iter().chain(["@a_b{rec}", "rt @a{rec", "@a{rt rxc}", &deep[0], &deep[1]]);
    let errors: Vec<_> = texts.map(|text| text.parse::<Recipe>().unwrap_err().to_string()).collect();
    assert_snapshot!(errors.join("\n"), @r#"
    at character 7, there is no solver "tce"; did you mean "tcl"?
    at character 4, expected the end; steps go in brackets
    at character 6, expected "," or ")"
    at character 4, expected ":" after the weight
    at character 3, expected ":" after the weight
    at character 2, expected a weight from 0 to 4294967295
    at character 4, expected "(" or the name of a solver, such as tnl or rec
    at character 5, expected "(" or the name of a solver, such as tnl or rec
    at character 1, there is no solver "é"; did you mean "ts"?
    at character 1, expected a macro such as @key{text}, whose key has only letters
    at character 4, the macro @a lacks its "}"
    at character 4, there is no solver "rxc"; did you mean "rmc"? (with its macros expanded it is "rt rxc")
    at character 34, the recipe is nested more than 32 deep
    at character 1, the macros are nested more than 32 deep
    "#);
}

#[test]
fn a_word_that_is_not_built_is_refused_with_the_nearest_that_is() {
    for word in ["gtp", "rrd", "rdt", "rdw", "rrh", "rmu", "rgl"] {
        let error = format!("rt(rmc, {word} rec)").parse::<Recipe>().unwrap_err().to_string();
        assert!(error.starts_with(&format!("at character 9, KHE's {word:?}")), "{error}");
        let nearest = error.rsplit('"').nth(1).unwrap();
        assert!(
            [nearest.to_owned(), format!("{nearest} rec")].iter().any(|it| it.parse::<Recipe>().is_ok()),
            "{error}"
        );
    }
}

#[test]
fn macros_take_the_last_value_wherever_it_stands() {
    let shown = |settings: &[(&str, &str)]| options(settings).general.resource_recipe.unwrap().to_string();
    assert_eq!(shown(&[("a", "rmc"), ("rs", "(@a{}, @a{})"), ("a", "rin @b{}"), ("b", "rec")]), "(rin rec, rin rec)");
    assert_eq!(shown(&[("rs", "(@ts{empty}, @gs{rec})"), ("ts", "tec"), ("gs", "-")]), "(tec, rec)");
    assert!(shown(&[("rps", "rgr")]).starts_with("gts!do rem rt(30:rin!do rwp rcm rgr(rcx!rds, rfs, rrm, rec), 10:"));
}

#[test]
fn macros_that_loop_explode_or_go_unused_are_refused() {
    let error = |settings: &[(&str, &str)]| KheOptions::default().set_all(settings).unwrap_err().to_string();
    let letters = ('a'..='z').map(String::from).collect::<Vec<_>>();
    let doubled: Vec<_> = letters[1..].iter().map(|next| format!("@{next}{{}}@{next}{{}}")).collect();
    let doubling = letters.iter().zip(&doubled).map(|(key, value)| (key.as_str(), value.as_str()));
    let errors = [
        error(&[("rs", "rt @rs{rec}")]),
        error(&[("rs", "rt @a{}"), ("a", "rin @b{}"), ("b", "@c{@a{}}")]),
        error(&Vec::from_iter(doubling.chain([("gs", "@a{}")]))),
        error(&[("rs", "@first{rmc}"), ("frist", "rpk")]),
    ];
    assert_snapshot!(errors.join("\n"), @r#"
    rs cannot be "rt @rs{rec}": at character 4, the macros form a loop: rs uses rs
    rs cannot be "rt @a{}": at character 4, the macros form a loop: a uses b uses a
    gs cannot be "@a{}": at character 1, the macros expand to more than 100000 characters
    there is no option "frist"; did you mean "rs"?
    "#);
}

#[test]
fn recipes_that_cannot_run_on_an_instance_are_refused() {
    let (school, ward) = (random_instance(0), random_ward(0, 3, 4));
    let verdicts = |settings: &[(&str, &str)]| {
        let verdict = |it| options(settings).check_recipes(it).map_or_else(|it| it.to_string(), |()| "fine".into());
        [verdict(&school), verdict(&ward)].map(|it| it.rsplit("\": ").next().unwrap().to_owned()).join(" | ")
    };
    let many = |word| format!("({})", [word; 101].join(","));
    let all = [
        verdicts(&[("ts", "(tnl, rs)"), ("rs", "rt ts")]),
        verdicts(&[("rs", "(0:rs, skip rs, empty!rs)")]),
        verdicts(&[("rs", "rin!rec rmc")]),
        verdicts(&[("rs", "rin!rec")]),
        verdicts(&[("rs", "do!rsm rec")]),
        verdicts(&[("gs", &many("rs")), ("rs", &many("rec"))]),
    ];
    assert_snapshot!(all.join("\n"), @r#"
    the recipes form a loop: ts runs rs runs ts | the recipes form a loop: ts runs rs runs ts
    fine | the recipes form a loop: rs runs rs
    fine | in a ward rin!rec is rec, which takes no recipe after it
    in a school rin!rec is rin, which needs a recipe after it | fine
    fine | rsm needs the option rs_multiplier, such as 5:Weekends
    the recipes come to more than 10000 words | the recipes come to more than 10000 words
    "#);
}

#[test]
fn other_spellings_set_the_same_options() {
    for key in ["rs_eject_off", "rs_ejector_off"] {
        assert_eq!(options(&[(key, "true")]), options(&[("rs_repair_ejection_off", "true")]));
    }
    assert_eq!(options(&[("es_limit_defects", "3"), ("es_limit_defects", "unlimited")]), KheOptions::default());
    assert!(KheOptions::default().set("es_max_repairs", "unlimited").is_err());
}
