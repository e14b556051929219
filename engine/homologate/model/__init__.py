"""What rules are, as frozen data, and the values that they work on. Nothing here reads a file."""
