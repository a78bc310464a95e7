"""Run the command line as `python -m normtrace`."""

from normtrace.cli.app import main

main()
