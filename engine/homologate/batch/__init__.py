"""Files of many cases: reading, matching columns to inputs, and writing."""
