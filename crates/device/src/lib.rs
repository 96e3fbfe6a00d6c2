//! Serial ports, controller drivers and the radio's PEI.
