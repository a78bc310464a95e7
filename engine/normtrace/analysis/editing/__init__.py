"""What an editor needs to know of a file that is being typed."""
