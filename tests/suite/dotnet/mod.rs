//! The module `dotnet`. The tests in `interop` compare it with .NET itself.

mod dates;
mod decimals;
mod dictionaries;
mod embedded_options;
mod names;
mod time_fields;
mod types;
