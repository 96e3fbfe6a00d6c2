//! Programming siren controllers over their service port.
