"""What changed in the rules from one edition to another, with no case."""
