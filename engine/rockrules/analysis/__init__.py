"""What is not a table: joint geometry, curve fits and limit equilibrium."""
