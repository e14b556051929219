"""Tables of cases: files as people save them, answered a chunk of rows at a time."""
