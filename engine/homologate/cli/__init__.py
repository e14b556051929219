"""The command line: a thin view of the library. Slow imports wait inside the commands that need them."""
