//! The classes of the settings file. In C#, `Terminal` inherits from `Panel`, and `Panel` from
//! `Window`. All are in the namespace `Editor`.

use serde::{Deserialize, Serialize};
use serde_json_xml::value::Object;
use serde_json_xml::{json, subclass, type_hints};

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Settings {
    /// Keeps the settings that this program has no field for, such as `Theme`.
    base: Object,
    windows: Vec<AnyWindow>,
}
subclass!(Settings);

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
pub struct Window {
    title: String,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Panel {
    base: Window,
    width: u32,
}
subclass!(Panel: Window);

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Terminal {
    base: Panel,
    shell: String,
}
subclass!(Terminal: Panel);

/// A member that C# declares as `Window`. Every subclass is read by `AnyPanel`.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum AnyWindow {
    Window(Window),
    #[serde(rename = "$other")]
    Panel(AnyPanel),
}
type_hints!(AnyWindow, namespace = "Editor", base = Window);

/// A `Panel` or one of its subclasses. It needs `always_hint`, because .NET would read a `Panel`
/// with no hint as a `Window` wherever the member is declared as `Window`.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum AnyPanel {
    Panel(Panel),
    Terminal(Terminal),
}
type_hints!(AnyPanel, namespace = "Editor", base = Panel, always_hint = true);

impl AnyWindow {
    /// The fields that every window has. Rust follows `DerefMut` from each subclass to `Window`.
    fn window_mut(&mut self) -> &mut Window {
        match self {
            Self::Window(window) => window,
            Self::Panel(AnyPanel::Panel(panel)) => panel,
            Self::Panel(AnyPanel::Terminal(terminal)) => terminal,
        }
    }
}

/// Returns the settings file with a new title for each window that has the title `old`.
pub fn rename(file: &[u8], old: &str, new: &str) -> serde_json_xml::Result<Vec<u8>> {
    let mut settings: Settings = json::from_slice(file)?;
    for window in settings.windows.iter_mut().map(AnyWindow::window_mut) {
        if window.title == old {
            new.clone_into(&mut window.title);
        }
    }
    json::to_vec_pretty(&settings)
}
