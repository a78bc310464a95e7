"""Find inputs that make a condition hold, or prove that there are none. Only this package imports Z3."""
