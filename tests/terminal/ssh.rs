//! Through a real sshd, which the test starts on loopback with throwaway keys.

use std::fs;
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Instant;

use rustix::process::Signal;

use crate::pty::{CARTAGE, Pty, wait_until};
use crate::{TAHA, folder, saved};

struct Server {
    sshd: Child,
    port: u16,
}

impl Server {
    fn start(folder: &Path) -> Server {
        for key in ["host", "user"] {
            let mut keygen = Command::new("ssh-keygen");
            assert!(
                keygen
                    .args(["-q", "-t", "ed25519", "-N", "", "-f"])
                    .arg(folder.join(key))
                    .status()
                    .unwrap()
                    .success()
            );
        }
        let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))
            .unwrap()
            .local_addr()
            .unwrap()
            .port();
        let at = folder.display();
        let settings = format!(
            "ListenAddress 127.0.0.1:{port}\nHostKey {at}/host\nAuthorizedKeysFile {at}/user.pub\nPidFile none\n\
             StrictModes no\nPasswordAuthentication no\nKbdInteractiveAuthentication no\nLogLevel ERROR\n"
        );
        fs::write(folder.join("sshd_config"), settings).unwrap();
        let host_key = fs::read_to_string(folder.join("host.pub")).unwrap();
        fs::write(
            folder.join("known_hosts"),
            format!("[127.0.0.1]:{port} {host_key}"),
        )
        .unwrap();
        let sshd = Command::new("/usr/sbin/sshd")
            .args(["-D", "-e", "-f"])
            .arg(folder.join("sshd_config"))
            .spawn();
        let server = Server {
            sshd: sshd.unwrap(),
            port,
        };
        wait_until("sshd", || {
            TcpStream::connect((Ipv4Addr::LOCALHOST, port)).is_ok()
        });
        server
    }

    fn open(&self, folder: &Path) -> Pty {
        let at = folder.display();
        let remote = format!(
            "cd '{at}'; echo $$ > pid; exec env LC_ALL=C.UTF-8 CARTAGE_CONFIG= XDG_STATE_HOME='{at}' '{CARTAGE}' a.toml"
        );
        let client = format!(
            "ssh -t -F none -i user -o IdentitiesOnly=yes -o BatchMode=yes -o UserKnownHostsFile=known_hosts -p {} 127.0.0.1",
            self.port
        );
        Pty::spawn(
            folder,
            &client
                .split(' ')
                .chain([remote.as_str()])
                .collect::<Vec<_>>(),
            &[],
        )
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.sshd.kill(), self.sshd.wait());
    }
}

#[test]
#[ignore = "needs openssh-server; .ci/run runs it"]
fn a_connection_cut_in_mid_edit_loses_nothing() {
    let folder = folder();
    let server = Server::start(folder.path());
    let mut pty = server.open(folder.path());
    pty.sees("step 0 of 7")
        .press("      ")
        .sees("total 460")
        .press(" ")
        .sees("total 435");
    pty.press("l\r5\r")
        .sees("435 → 450")
        .press("j\r8")
        .sees("cost: 8");

    let stat = format!(
        "/proc/{}/stat",
        fs::read_to_string(folder.path().join("pid"))
            .unwrap()
            .trim()
    );
    // A process that nobody reaps stays listed, as a zombie.
    let runs = || fs::read_to_string(&stat).is_ok_and(|stat| !stat.contains(") Z "));
    assert!(runs());
    let cut = Instant::now();
    pty.signal(Signal::KILL);
    wait_until("the end of the remote program", || !runs());
    println!("gone {:?} after the cut", cut.elapsed());
    assert_eq!(saved(&folder), TAHA);

    let mut again = server.open(folder.path());
    assert_eq!(
        again
            .sees("unsaved edits")
            .press("y")
            .sees("Your edits are back")
            .press("wq")
            .ends(),
        0
    );
    assert_eq!(
        saved(&folder),
        TAHA.replace("[10,  2,", "[10,  5,")
            .replace("[12,  7,", "[12,  8,")
    );
}
