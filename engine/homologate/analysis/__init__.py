"""Looking at rules rather than cases: tests, checks and differences."""
