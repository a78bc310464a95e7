"""Run the command line as `python -m normtrace`."""

from normtrace.cli.app import main

if __name__ == "__main__":  # A worker process of the workbench imports this module again.
    main()
