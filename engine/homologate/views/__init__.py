"""Results and rules put into words and pictures, for the command line and the pages."""
