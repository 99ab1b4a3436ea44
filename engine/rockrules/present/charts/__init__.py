"""Charts. Every line and zone is found by evaluating the rulesets in use."""
