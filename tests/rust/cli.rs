//! The command, run as a process.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};

fn command(arguments: &str, folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_beadwork"));
    command.args(arguments.split(' ')).current_dir(folder);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// What a finished command left.
pub struct Finished {
    pub code: i32,
    pub out: String,
    pub error: String,
}

pub fn run_in(folder: &Path, arguments: &str, input: &[u8]) -> Finished {
    let mut child = command(arguments, folder).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).ok();
    let done = child.wait_with_output().unwrap();
    Finished {
        code: done.status.code().unwrap(),
        out: String::from_utf8(done.stdout).unwrap(),
        error: String::from_utf8(done.stderr).unwrap(),
    }
}

fn run(arguments: &str) -> Finished {
    run_in(Path::new("."), arguments, b"")
}

fn files(folder: &Path) -> Vec<String> {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect()
}

#[test]
fn generate_locate_and_events() {
    let Finished { code, out, error } = run("generate 3");
    assert_eq!((code, &*out, &*error), (0, "123121321", ""));
    assert_eq!(run("generate 3 --symbols -,🍎,é --from 1 --length 3").out, "🍎é-");
    assert_eq!(run("generate 14 --from 15,083,981,778 --length 14").out, "DB412386C579AE");
    assert_eq!(run("locate E1C362DI5A4H879GJBFK").out, "2105573907624360029\n");
    assert_eq!(run("locate CBA --symbols ABC").out, "6\n");
    assert_eq!(
        run("events 3 --from 1").out,
        r#"{"type":"bead","index":"1","name":"213","letters":"21321","offset":"4","address":[1],"newLetters":"1321"}
{"type":"ringClose","level":1,"index":"0"}
"#
    );
}

#[test]
fn generate_writes_egans_word() {
    assert_eq!(run("generate 4 --method egan").out, "3421342314321431241324123412431423");
    assert_eq!(run("generate 3 --method egan --symbols -,🍎,é --length 3").out, "é🍎-");
    assert_eq!(run("generate 20 --method egan --length 21").out, "3456789ABCDEFGHIJK213");
    assert_eq!(run("generate 4 --method egan --length 0").out, "");
    assert_eq!(run("generate 3 --method mirror-shift --from 1").out, "23121321");

    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run_in(folder.path(), "generate 9 --method egan --from 0 -o w", b"").code, 2);
    assert_eq!(files(folder.path()), [""; 0]);
    assert_eq!(run_in(folder.path(), "generate 9 --method egan -o w", b"").code, 0);
    let Finished { code, out, .. } = run_in(folder.path(), "check w", b"");
    assert!(code == 0 && out.contains("408,966 letters, 0 repeats"), "{out}");
    assert!(
        out.contains("249 longer than the shortest known (408,717, 18 November 2026)"),
        "{out}"
    );
}

#[test]
fn ranges_join_up_to_the_word() {
    let parts =
        [0, 2000, 4000].map(|from| run(&format!("generate 7 --from {from} --length 2000")).out);
    assert_eq!(parts.concat(), crate::oracle::text(7));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (arguments, cause) in [
        ("generate 21", "from 1 to 20, not 21"),
        ("generate 4.5", "not \"4.5\""),
        ("generate -1", "not \"-1\""),
        ("generate 4 --symbols ABC", "--symbols has 3"),
        ("generate 4 --from 33", "runs from 0 to 32"),
        ("generate 4 --length 1,5", "whole number"),
        ("generate 4 -o no/such/folder", "folder does not exist"),
        ("generate 7 --method egan --from 5", "cannot jump"),
        ("generate 2 --method egan", "at least 3 symbols, and n is 2"),
        ("generate 4 --method best", "mirror-shift, egan"),
        ("events 4 --from 6", "bead 6 is out of range"),
        ("locate 1224", "has 2 twice"),
    ] {
        let Finished { code, out, error } = run(arguments);
        assert!(code == 2 && out.is_empty() && error.contains(cause), "{arguments}: {error}");
    }
}

#[test]
fn a_file_is_replaced_only_by_force() {
    let folder = tempfile::tempdir().unwrap();
    let written = || fs::read_to_string(folder.path().join("w")).unwrap();
    assert_eq!(run_in(folder.path(), "generate 2 -o w", b"").code, 0);
    let Finished { code, error, .. } = run_in(folder.path(), "generate 3 -o w", b"");
    assert!(code == 2 && error.contains("--force") && written() == "121");
    assert_eq!(run_in(folder.path(), "generate 3 -o w --force", b"").code, 0);
    assert_eq!((written(), files(folder.path())), ("123121321".into(), vec!["w".into()]));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in ["generate 20", "generate 20 --method egan", "events 20"] {
        let mut child = command(arguments, Path::new(".")).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        let done = child.wait_with_output().unwrap();
        assert!(done.status.success() && done.stderr.is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for arguments in ["generate 4", "events 4", "locate 1"] {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        let done = command(arguments, Path::new(".")).stdout(full).output().unwrap();
        assert_eq!(done.status.code(), Some(2));
        assert!(String::from_utf8(done.stderr).unwrap().contains("No space left"));
    }
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_part_way_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("w"), "old").unwrap();
    let script = "trap '' XFSZ; ulimit -f 100; exec \"$0\" generate 10 -o w --force";
    let done = run_script(script, folder.path());
    assert_eq!(done.status.code(), Some(2));
    assert_eq!(files(folder.path()), ["w"]);
    assert_eq!(fs::read_to_string(folder.path().join("w")).unwrap(), "old");
}

#[cfg(unix)]
fn run_script(script: &str, folder: &Path) -> std::process::Output {
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_beadwork")]).current_dir(folder).output().unwrap()
}

#[cfg(unix)]
#[test]
fn a_killed_job_leaves_no_partial_file() {
    // A script starts its background jobs with Ctrl-C ignored.
    for signal in ["TERM", "HUP"] {
        let folder = tempfile::tempdir().unwrap();
        let script = format!(
            "\"$0\" generate 14 -o big & until [ -n \"$(ls)\" ]; do :; done; kill -{signal} $!; wait $!"
        );
        assert!(!run_script(&script, folder.path()).status.success());
        assert_eq!(files(folder.path()), [""; 0], "{signal}");
    }
}

#[cfg(unix)]
#[test]
fn what_the_shell_has_opened_is_added_to_and_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let script = "printf old, > log; \"$0\" generate 2 -o /dev/stdout --force >> log; \
                  \"$0\" generate 1 -o /dev/fd/3 3>> log";
    assert!(run_script(script, folder.path()).status.success());
    assert_eq!(fs::read_to_string(folder.path().join("log")).unwrap(), "old,1211");
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions() {
    use std::os::unix::fs::PermissionsExt;
    for mode in [0o600, 0o664] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("w");
        fs::write(&path, "old").unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
        assert_eq!(run_in(folder.path(), "generate 2 -o w --force", b"").code, 0);
        assert_eq!(fs::read_to_string(&path).unwrap(), "121");
        assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, mode);
    }
}

#[cfg(unix)]
#[test]
fn a_check_whose_reader_has_left_still_exits_with_the_worst() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("words"), "123121321\n".repeat(5000) + "12312132").unwrap();
    let done = run_script("{ \"$0\" check words; echo $? >&2; } | head -1", folder.path());
    assert_eq!(done.stderr, b"1\n");
}
