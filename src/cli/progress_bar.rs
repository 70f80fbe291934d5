//! The bar on standard error that shows how long work is going.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::base::progress::Progress;

/// Work that ends sooner than this shows no bar.
const PATIENCE: Duration = Duration::from_secs(1);
const REFRESH: Duration = Duration::from_millis(100);

/// Runs `work` on this thread, while another draws its progress.
pub(super) fn show_during<T>(caption: String, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    // Nothing is sent. The channel closes when the work ends, even by a panic.
    let (sender, receiver) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || draw(caption, progress, &receiver));
        let _open_while_working = sender;
        work(progress)
    })
}

fn draw(caption: String, progress: &Progress, channel: &Receiver<()>) {
    if closes_within(channel, PATIENCE) {
        return;
    }
    let bar = ProgressBar::new(1)
        .with_message(caption)
        .with_elapsed(PATIENCE);
    loop {
        update(&bar, progress);
        if closes_within(channel, REFRESH) {
            bar.finish_and_clear();
            return;
        }
    }
}

fn update(bar: &ProgressBar, progress: &Progress) {
    let (done, total) = progress.state();
    let template = if total > 0 {
        "{msg} [{bar:30}] {percent}%  {elapsed}"
    } else {
        "{msg} {spinner}  {elapsed}"
    };
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style.progress_chars("=> ").tick_chars("|/-\\ "));
    }
    bar.set_length(total.max(1));
    bar.set_position(done.min(total));
    bar.tick();
}

fn closes_within(channel: &Receiver<()>, time: Duration) -> bool {
    channel.recv_timeout(time) != Err(RecvTimeoutError::Timeout)
}
