//! A radio, and the controller's side of the PEI.
