"""From files to the model. Every fault becomes a located diagnostic, and one run reports them all."""
