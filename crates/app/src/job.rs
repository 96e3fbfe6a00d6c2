//! Long work: progress goes out, cancellation comes in.

use std::sync::{Arc, LazyLock};

use alarmwart_core::text;
use tokio::runtime::{Builder, Runtime};
pub use tokio_util::sync::CancellationToken as Canceller;

use crate::{Error, Result};

pub struct Job<P> {
    listener: Arc<dyn Fn(P) + Send + Sync>,
    canceller: Canceller,
}

impl<P> Job<P> {
    pub fn new(canceller: Canceller, listener: impl Fn(P) + Send + Sync + 'static) -> Self {
        Self {
            listener: Arc::new(listener),
            canceller,
        }
    }

    /// One that nobody watches.
    pub fn silent() -> Self {
        Self::new(Canceller::new(), |_| {})
    }

    /// Lets Ctrl+C cancel this job instead of ending the program. A second Ctrl+C does end it.
    #[must_use]
    pub fn cancelled_by_interrupt(self) -> Self {
        let canceller = self.canceller.clone();
        if let Ok(runtime) = runtime() {
            runtime.spawn(async move {
                while tokio::signal::ctrl_c().await.is_ok() {
                    if canceller.is_cancelled() {
                        std::process::exit(130);
                    }
                    canceller.cancel();
                }
            });
        }
        self
    }

    pub fn announce(&self, progress: P) {
        (self.listener)(progress);
    }

    pub fn canceller(&self) -> &Canceller {
        &self.canceller
    }

    /// Runs serial work that ends only by failing or by being cancelled.
    pub(crate) fn until_cancelled(&self, work: impl Future<Output = Result<()>>) -> Result<()> {
        runtime()?
            .block_on(self.canceller.run_until_cancelled(work))
            .unwrap_or(Ok(()))
    }

    /// For a loop to call between steps.
    pub fn go_on(&self) -> Result<()> {
        if self.canceller.is_cancelled() {
            Err(Error::refused(text!("job-cancelled")))
        } else {
            Ok(())
        }
    }
}

impl<P> Clone for Job<P> {
    fn clone(&self) -> Self {
        Self {
            listener: Arc::clone(&self.listener),
            canceller: self.canceller.clone(),
        }
    }
}

/// Where serial I/O runs. It starts on first use.
pub fn runtime() -> Result<&'static Runtime> {
    static RUNTIME: LazyLock<std::io::Result<Runtime>> = LazyLock::new(|| {
        Builder::new_multi_thread()
            .worker_threads(2)
            .enable_all()
            .build()
    });
    RUNTIME
        .as_ref()
        .map_err(|error| Error::device(text!("job-no-runtime", detail = error.to_string())))
}
