//! The `khe` command.

fn main() -> std::process::ExitCode {
    khe_cli::run()
}
