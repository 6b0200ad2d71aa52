//! The module `dotnet`. The tests in `interop` compare it with .NET itself.

mod boundaries;
mod dates;
mod decimals;
mod dictionaries;
mod embedded_options;
mod hinted_values;
mod messages;
mod names;
mod time_fields;
mod types;
