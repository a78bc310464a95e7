"""One writer for each format of report, and the formula layout and drawing that they share."""
