"""The satellite's state at any time, from any set of orbit files."""
