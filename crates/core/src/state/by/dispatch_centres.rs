//! Each dispatch centre's share of the statewide group (BY 2.3.6, figure 8).

use crate::state::DispatchCentre;

/// A hundred addresses for the rescue service, then a hundred for fire brigades.
const fn centre(name: &'static str, first: u16) -> DispatchCentre {
    DispatchCentre {
        name,
        rescue: Some(first..=first + 99),
        fire: first + 100..=first + 199,
    }
}

pub static DISPATCH_CENTRES: [DispatchCentre; 27] = [
    centre("ILS Augsburg", 1000),
    centre("ILS Bayerischer Untermain", 1200),
    centre("ILS Amberg", 1400),
    centre("ILS Ansbach", 1600),
    centre("ILS Bamberg", 1800),
    centre("ILS Bayreuth", 2000),
    centre("ILS Coburg", 2200),
    centre("ILS Erding", 2400),
    centre("ILS Fürstenfeldbruck", 2600),
    centre("ILS Hochfranken", 2800),
    centre("ILS Ingolstadt", 3000),
    centre("ILS Allgäu", 3200),
    centre("ILS Donau-Iller", 3400),
    centre("ILS Landshut", 3600),
    centre("ILS München", 3800),
    DispatchCentre {
        name: "FEZ München",
        rescue: None,
        fire: 4000..=4099,
    },
    centre("ILS Nürnberg", 4100),
    centre("ILS Passau", 4300),
    centre("ILS Regensburg", 4500),
    centre("ILS Rosenheim", 4700),
    // The figure prints 5000–5199 for fire, which overlaps Straubing. Each centre has 200 in all.
    centre("ILS Mittelfranken-Süd", 4900),
    centre("ILS Straubing", 5100),
    centre("ILS Schweinfurt", 5300),
    centre("ILS Traunstein", 5500),
    centre("ILS Nordoberpfalz", 5700),
    centre("ILS Oberland", 5900),
    centre("ILS Würzburg", 6100),
];

impl DispatchCentre {
    /// Finds one of Bavaria's centres.
    pub fn named(name: &str) -> Option<&'static Self> {
        super::REGULATION.dispatch_centre(name)
    }
}
