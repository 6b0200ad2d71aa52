//! The command under a pseudo-terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::process::{Child, Command};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, Winsize};

use crate::command::Folder;

/// A terminal to give a program, and what is shown on it until the last program closes it.
fn terminal() -> (File, Receiver<String>) {
    let master =
        pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    pty::grantpt(&master).and_then(|()| pty::unlockpt(&master)).unwrap();
    termios::tcsetwinsize(&master, Winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 })
        .unwrap();
    let terminal = pty::ioctl_tiocgptpeer(
        &master,
        OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC,
    )
    .unwrap();

    let (sender, shown) = mpsc::channel();
    thread::spawn(move || {
        let (mut master, mut buffer) = (File::from(master), [0; 4096]);
        while let Ok(len @ 1..) = master.read(&mut buffer) {
            _ = sender.send(String::from_utf8_lossy(&buffer[..len]).into_owned());
        }
    });
    (terminal.into(), shown)
}

/// Takes the command by value, so that its ends of the terminal are closed.
fn spawn(mut command: Command) -> Child {
    command.env("TERM", "xterm").spawn().unwrap()
}

#[test]
fn long_work_shows_a_progress_bar_and_clears_it() {
    let folder = Folder::with(&[]);
    let (terminal, shown) = terminal();
    let mut command = folder.command("to-xml -o out");
    command.stderr(terminal);
    let mut child = spawn(command);

    // The work lasts for as long as the input trickles in.
    let mut stdin = child.stdin.take().unwrap();
    let mut screen = String::new();
    stdin.write_all(b"[").unwrap();
    for _ in 0..1200 {
        stdin.write_all(b" ").unwrap();
        screen.extend(shown.recv_timeout(Duration::from_millis(50)));
        if screen.contains("B/s") {
            break;
        }
    }
    stdin.write_all(b"]").unwrap();
    drop(stdin);

    assert!(child.wait().unwrap().success());
    screen.extend(shown);
    assert!(screen.contains("<stdin> ") && screen.contains("B/s"), "{screen:?}");
    assert!(screen.ends_with("\x1B[2K"), "{screen:?}");
    assert_eq!(folder.read("out"), r#"<root type="array"/>"#);
}

#[test]
fn output_on_the_terminal_gets_a_final_newline_and_no_bar_however_long_it_takes() {
    let (terminal, shown) = terminal();
    let folder = Folder::with(&[]);
    let mut command = folder.command("to-xml");
    command.stdout(terminal.try_clone().unwrap()).stderr(terminal);
    let mut child = spawn(command);

    let mut stdin = child.stdin.take().unwrap();
    for byte in b"[      ]" {
        stdin.write_all(&[*byte]).unwrap();
        thread::sleep(Duration::from_millis(150));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
    assert_eq!(shown.iter().collect::<String>(), "<root type=\"array\"/>\r\n");
}
