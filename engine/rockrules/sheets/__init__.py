"""Field files in, result files out."""
