//! Where a radio sends each service, as a controller sets it with `AT+CTSP` (6.14.4).

/// The services that include callouts, the widest first: all short data, all that is not
/// status, all with a transport layer, and the callout protocol itself.
const CALLOUT_SERVICES: [&[u16]; 4] = [&[2], &[2, 25], &[3], &[3, 195]];
/// To the PEI alone, and to both the radio and the PEI (6.17.53).
const TO_PEI: [u16; 2] = [1, 2];
/// More than a radio has services.
const MOST_ROUTES: usize = 300;

/// In the order in which they were set.
#[derive(Debug, Default)]
pub(super) struct Routing(Vec<Route>);

#[derive(Debug)]
struct Route {
    profile: u16,
    /// Layer 1, and layer 2 if one was given.
    service: Vec<u16>,
}

impl Routing {
    /// Takes `<profile>,<layer 1>[,<layer 2>]`. `None` if that is not what `fields` are.
    pub fn set(&mut self, fields: &str) -> Option<()> {
        let fields = fields.trim_end_matches(',').split(',').take(3);
        let numbers: Option<Vec<u16>> = fields.map(|field| field.trim().parse().ok()).collect();
        let numbers = numbers?;
        let (&profile, service) = numbers.split_first()?;
        if service.is_empty() || self.0.len() >= MOST_ROUTES {
            return None;
        }
        self.0.retain(|route| route.service != service);
        self.0.push(Route {
            profile,
            service: service.to_vec(),
        });
        Some(())
    }

    /// The reply to `AT+CTSP?`.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for Route { profile, service } in &self.0 {
            let layers: Vec<String> = service.iter().map(u16::to_string).collect();
            lines.push(format!("+CTSP: {profile},{}", layers.join(",")));
        }
        lines
    }

    /// `None` while nothing was said about callouts, and the maker's default holds.
    pub fn has_callouts(&self) -> Option<bool> {
        let mut routes = self.0.iter();
        let latest = routes.rfind(|route| CALLOUT_SERVICES.contains(&&route.service[..]))?;
        Some(TO_PEI.contains(&latest.profile))
    }
}
