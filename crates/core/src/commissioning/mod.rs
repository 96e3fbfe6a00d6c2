//! What a site still needs before it goes into service.
