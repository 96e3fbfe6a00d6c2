//! The map, and who would hear the warning.

use std::path::PathBuf;

use alarmwart_app::exchange::population::{self, BytesRead, PopulationSummary};
use alarmwart_app::exchange::tables::Options;
use alarmwart_app::review::coverage::background::{self, Background};
use alarmwart_app::review::coverage::{
    self, CoverageTable, MapContents, Part, Scenario, TypicalLevel,
};
use alarmwart_core::text::Language;

use crate::dispatch::calls;

calls! { cx;
    map(scenario: Scenario) => MapContents { coverage::map(&cx.district()?, scenario)? }
    coverage_table(scenario: Scenario, part: Part) => CoverageTable {
        coverage::estimate(&cx.district()?, scenario, None)?.table(part)
    }
    save_coverage(scenario: Scenario, part: Part, language: Language, path: PathBuf) => () {
        coverage::estimate(&cx.district()?, scenario, None)?.save(part, language, &path)?
    }
    typical_levels() => Vec<TypicalLevel> { coverage::typical_levels(&cx.district()?)? }
    import_population(path: PathBuf, options: Options) announces job: BytesRead => PopulationSummary {
        let (preview, skips_bad_rows) = (false, false);
        population::import(&cx.district()?, &path, &options, preview, skips_bad_rows, &job)?
    }
    map_background() => Option<Background> { background::chosen(&cx.district()?)? }
    choose_map_background(path: Option<PathBuf>) => () {
        background::choose(&cx.district()?, path.as_deref())?
    }
    map_tile(zoom: u8, column: u32, row: u32) => Option<String> {
        background::tile(&cx.district()?, zoom, column, row)?
    }
}
