"""Answering one question: exactly, lazily, and with a trace on request."""
