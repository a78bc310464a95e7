"""One case under several editions, and why their results differ."""
