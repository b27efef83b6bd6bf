//! The `beadwork` command.

fn main() -> std::process::ExitCode {
    beadwork::cli::run()
}
