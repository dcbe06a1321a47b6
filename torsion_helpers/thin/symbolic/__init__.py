"""The thin-walled solver in exact arithmetic. Importing these modules loads sympy."""
