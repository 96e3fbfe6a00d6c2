//! The one Tauri command. It runs each call off the window's thread.

use alarmwart_app::{Error, Job, OpenDistrict, Result};
use alarmwart_core::text;
use serde::Serialize;
use serde_json::{Value, json};
use tauri::ipc::{Channel, JavaScriptChannelId};
use tauri::{Manager, Webview, Wry};
use tauri_plugin_dialog::{DialogExt, FileDialogBuilder};

use crate::desktop::Desktop;

/// What a call can reach.
pub struct Context<'a> {
    pub desktop: &'a Desktop,
    webview: &'a Webview,
    progress: Option<Channel<Value>>,
}

/// A job has ended once its call has, even by a panic.
impl Drop for Context<'_> {
    fn drop(&mut self) {
        if let Some(channel) = &self.progress {
            self.desktop.jobs.end(channel.id());
        }
    }
}

impl Context<'_> {
    pub fn district(&self) -> Result<OpenDistrict> {
        self.desktop.district()
    }

    pub fn file_dialog(&self) -> FileDialogBuilder<Wry> {
        let window = self.webview.window();
        window.dialog().file().set_parent(&window)
    }

    /// Ends the program once every job has wound up.
    pub fn quit(&self) {
        self.desktop.jobs.stop_all();
        self.webview.app_handle().exit(0);
    }

    /// Reports to the page's channel, by whose id the page can also cancel.
    pub fn job<P: Serialize>(&self) -> Job<P> {
        let Some(channel) = self.progress.clone() else {
            return Job::silent();
        };
        Job::new(self.desktop.jobs.start(channel.id()), move |progress| {
            drop(channel.send(json!(progress)))
        })
    }
}

/// Takes a call's input as JSON, and gives its output.
pub type Handler = fn(&Context<'_>, Value) -> Result<Value>;

#[tauri::command]
pub async fn call(
    webview: Webview,
    name: String,
    input: Value,
    progress: Option<JavaScriptChannelId>,
) -> Result<Value> {
    let handler = crate::calls::find(&name).ok_or_else(|| failed(name))?;
    let work =
        tauri::async_runtime::spawn_blocking(move || run(&webview, handler, input, progress));
    work.await.map_err(failed)?
}

fn run(
    webview: &Webview,
    handler: Handler,
    input: Value,
    progress: Option<JavaScriptChannelId>,
) -> Result<Value> {
    let desktop = webview.state::<Desktop>();
    let context = Context {
        desktop: &desktop,
        webview,
        progress: progress.map(|id| id.channel_on(webview.clone())),
    };
    handler(&context, input)
}

pub fn failed(detail: impl ToString) -> Error {
    Error::bad_input(text!("call-failed", detail = detail.to_string()))
}

/// Declares a group of calls once, for the dispatcher and for the TypeScript bindings.
///
/// A call reads `name(input: Type, …) => Output { body }`. With `announces job: Progress` before
/// the arrow, its body also has a [`Job`] that sends progress to the page.
macro_rules! calls {
    (
        $context:ident;
        $(
            $name:ident($($field:ident: $input:ty),*) $(announces $job:ident: $progress:ty)?
                => $output:ty $body:block
        )*
    ) => {
        pub fn find(name: &str) -> Option<$crate::dispatch::Handler> {
            match name {
                $(stringify!($name) => Some(|#[allow(unused_variables)] $context, input| {
                    #[derive(serde::Deserialize)]
                    struct Input { $($field: $input),* }
                    let Input { $($field),* } = alarmwart_core::text::from_json_value(input)
                        .map_err(alarmwart_app::Error::bad_input)?;
                    $(let $job = $context.job::<$progress>();)?
                    let output: $output = $body;
                    serde_json::to_value(output).map_err($crate::dispatch::failed)
                }),)*
                _ => None,
            }
        }

        #[cfg(test)]
        pub fn declare(bindings: &mut $crate::bindings::Bindings) {
            $(
                let input = [$((stringify!($field), bindings.name::<$input>())),*];
                let results = [
                    ("output", bindings.name::<$output>())
                    $(, ("progress", bindings.name::<$progress>()))?
                ];
                bindings.call(stringify!($name), &input, &results);
            )*
        }
    };
}
pub(crate) use calls;
