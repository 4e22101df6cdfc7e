"""`atdlgen preview`: a local page that drives the generated ticket classes."""
