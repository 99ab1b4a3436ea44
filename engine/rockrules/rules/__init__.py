"""Read, validate and link rulesets into a plan."""
