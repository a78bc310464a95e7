"""The workbench: a local page and an HTTP API over the engine."""
