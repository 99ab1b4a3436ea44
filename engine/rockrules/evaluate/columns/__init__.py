"""The plan as Polars expressions: the same values, notes and errors as the interpreter, for many rows at once."""
