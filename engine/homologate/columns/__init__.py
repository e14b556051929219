"""The column evaluator: the answers of the one-case evaluator, for whole tables at once."""
